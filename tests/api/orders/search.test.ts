import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, ok } from '../../support/api.ts';
import { makeOrder, makeProduct, unique } from '../../support/orders.ts';
import { needsWooCommerce, pauseJobs, php, sql, withFixture, withoutWooCommerce } from '../../support/store.ts';
import { finishIndex, removeStoredOrders, storeOrder } from '../../support/stored-orders.ts';

const staff = api();
const find = async (search: string, more: object = {}) =>
  (await ok(staff.get('/orders', { search, per_page: 100, ...more }))).items.map((order: any) => order.id);
const ids: Record<string, number> = {};
/** The orders of this file are the only ones of their day. */
const DAY = { date_start: '2001-02-03', date_end: '2001-02-03' };

beforeAll(async () => {
  const [mug] = await sql("SELECT post_id FROM wp_postmeta WHERE meta_key = '_sku' AND meta_value = 'MUG-STN-CLA'");
  const orders = {
    li: { billing: { first_name: 'Wen', last_name: 'Li', email: 'wen.li+shop@orchid.example' } },
    müller: {
      billing: {
        first_name: 'Jürgen',
        last_name: 'Müller',
        company: "O'Brien-Straße GmbH",
        address_1: 'Große Allee 7',
        city: 'Berlin',
      },
    },
    phone: { billing: { phone: '+1 (555) 010-2030', postcode: 'SW1A 2AA' } },
    mobile: { billing: { phone: '07700 900123' }, order: { transaction_id: 'pi_3NxAbC' } },
    tanaka: { billing: { first_name: '太郎', last_name: '田中', address_1: '東京都千代田区' } },
    greek: { billing: { first_name: 'Σοφία', last_name: 'Łukasiewicz' }, meta: { _order_number: 'WS-88123' } },
    sku: { item: { name: 'Cup', product_id: mug.post_id } },
    percent: { item: { name: 'Voucher 50% off' } },
    bottle: { item: { name: 'Oil 500 ml &amp; pourer' } },
  };
  for (const [name, order] of Object.entries(orders)) {
    ids[name] = await storeOrder({
      ...order,
      order: { date_created_gmt: '2001-02-03 20:00:00', ...('order' in order && order.order) },
    });
  }
});
afterAll(removeStoredOrders);

const CASES = [
  ['li', 'li'],
  ['LI wen', 'li'],
  ['wen.li+shop@orchid.example', 'li'],
  ['wen.li+s', 'li'],
  ['@orchid.example', 'li'],
  ['muller', 'müller'],
  ['MÜL', 'müller'],
  ['jurgen muller berlin', 'müller'],
  ["o'brien", 'müller'],
  ['grosse allee', 'müller'],
  ['5550102030', 'phone'],
  ['+1 (555) 010-2030', 'phone'],
  ['555-010-2030', 'phone'],
  ['sw1a', 'phone'],
  ['+44 7700 900123', 'mobile'],
  ['pi_3nx', 'mobile'],
  ['田中', 'tanaka'],
  ['田中太郎', 'tanaka'],
  ['千代田', 'tanaka'],
  ['σοφια', 'greek'],
  ['lukas', 'greek'],
  ['mug-stn-cla', 'sku'],
  ['MUG-STN', 'sku'],
  ['50%', 'percent'],
  ['oil pourer', 'bottle'],
];

function searchFinds() {
  it.each(CASES)('finds %s', async (text, name) => expect(await find(text, DAY)).toEqual([ids[name]]));

  it('takes wildcards and quotes as characters', async () => {
    for (const text of ['%', '_', '\\', "' OR 1=1 --", '?', '{users}', 'nobody@orchid.example'])
      expect(await find(text, DAY), text).toEqual([]);
  });

  it('puts the order with that very number first', async () => {
    expect(await find('#1042')).toEqual([1042]);
    expect((await find('1042'))[0]).toBe(1042);
    expect(await find('#104')).toContain(1042);
  });
}

describe('search on the index', () => {
  beforeAll(finishIndex);
  searchFinds();

  it('knows the spelled-out umlaut and a postcode without its space', async () => {
    expect(await find('mueller', DAY)).toEqual([ids.müller]);
    expect(await find('sw1a2aa', DAY)).toEqual([ids.phone]);
  });

  it('pages through a word that most orders have', async () => {
    const rows = await sql(
      "SELECT id FROM wp_wc_orders WHERE status = 'wc-completed' AND billing_email LIKE '%@example.%' ORDER BY date_created_gmt DESC, id DESC",
    );

    const page = await ok(staff.get('/orders', { search: '@example', status: 'completed', page: 3 }));

    expect(page.total).toBe(rows.length);
    expect(page.items.map((order: any) => order.id)).toEqual(rows.slice(40, 60).map((row) => row.id));
  });

  it('serves the palette with orders, products and customers', async () => {
    const people = await ok(staff.get('/search', { q: 'wen.li' }));
    const things = await ok(staff.get('/search', { q: 'MUG-STN-CLA', types: 'products' }));

    expect(people.orders.map((order: any) => order.id)).toContain(ids.li);
    expect(people.customers).toContainEqual({ id: 0, name: 'Wen Li', email: 'wen.li+shop@orchid.example' });
    expect(things).toMatchObject({
      orders: [],
      customers: [],
      products: [{ sku: 'MUG-STN', image: expect.stringMatching(/^http/) }],
    });
  });
});

describe('search while the index is being built', () => {
  beforeAll(async () => {
    const resume = await pauseJobs();
    expect(await ok(api('administrator').post('/index/rebuild'))).toMatchObject({ ready: false, progress: 0 });
    return async () => {
      expect(await sql('SELECT 1 FROM wp_woonoow_orders')).toEqual([]);
      await resume();
      await finishIndex();
    };
  });
  searchFinds();

  it('finds a number that another plugin stored', async () => expect(await find('ws-88123')).toEqual([ids.greek]));
});

describe('search with other plugins', needsWooCommerce, () => {
  it(
    'follows a plugin that numbers orders, and remembers its numbers while WooCommerce is off',
    { timeout: 120_000 },
    async () => {
      await withFixture('order-numbers', async () => {
        await find('1');
        await finishIndex();
        for (const text of ['INV-701042', '#inv-701042', '701042', '#701042'])
          expect(await find(text), text).toEqual([1042]);
        await withoutWooCommerce(async () =>
          expect((await ok(staff.get('/orders', { search: '701042' }))).items).toMatchObject([
            { number: 'INV-701042' },
          ]),
        );
      });

      expect(await find('INV-701042')).toEqual([]);
      await finishIndex();
    },
  );

  it('follows a changed SKU', async () => {
    const [before, after] = [unique(), unique()];
    const product_id = await makeProduct({ sku: before });
    const order = await makeOrder({ items: [{ product_id }] });
    expect(await find(before)).toEqual([order.id]);

    await php('$product = wc_get_product($args[0]); $product->set_sku($args[1]); $product->save();', [
      product_id,
      after,
    ]);

    expect([await find(before), await find(after)]).toEqual([[], [order.id]]);
  });
});
