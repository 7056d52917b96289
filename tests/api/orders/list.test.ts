import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, faults, ok } from '../../support/api.ts';
import { needsWooCommerce, pauseJobs, php, sql, withFixture, withOptions } from '../../support/store.ts';
import { finishIndex, removeStoredOrders, storeOrder } from '../../support/stored-orders.ts';

const staff = api();
const list = (query: Record<string, unknown> = {}) => ok(staff.get('/orders', query));
const idsOf = (page: any) => page.items.map((order: any) => order.id);
const LIVE = "o.status NOT IN ('trash', 'auto-draft', 'wc-checkout-draft')";

async function stored(where: string, orderBy = 'o.date_created_gmt DESC, o.id DESC'): Promise<number[]> {
  const rows = await sql(
    `SELECT o.id FROM wp_wc_orders o WHERE o.type = 'shop_order' AND ${where} ORDER BY ${orderBy}`,
  );
  expect(rows.length, where).toBeGreaterThan(0);
  return rows.map((row) => row.id);
}

beforeAll(async () => {
  await storeOrder({ order: { status: 'trash' } });
  await storeOrder({ order: { status: 'wc-checkout-draft' } });
  await storeOrder({ order: { status: 'auto-draft' } });
});
afterAll(removeStoredOrders);

describe.each(['the index', "WooCommerce's tables"])('the list, read from %s', (source) => {
  beforeAll(async () => {
    await finishIndex();
    if (source === 'the index') return;
    const resume = await pauseJobs();
    await ok(api('administrator').post('/index/rebuild'));
    return () => resume().then(finishIndex);
  });

  it('pages through all but drafts and trash, newest first', async () => {
    const all = await stored(LIVE);
    const page = await list({ page: 3, per_page: 7 });

    expect(page).toMatchObject({ total: all.length, all: all.length, page: 3, per_page: 7 });
    expect(idsOf(page)).toEqual(all.slice(14, 21));
    expect((await list({ page: 9999 })).items).toEqual([]);
  });

  it('counts each status under the other filters', async () => {
    for (const [query, where] of [
      [{}, 'TRUE'],
      [{ payment_method: 'bacs', status: 'completed' }, "payment_method = 'bacs'"],
    ] as const) {
      const rows = await sql(
        `SELECT REPLACE(status, 'wc-', '') AS status, COUNT(*) AS n FROM wp_wc_orders WHERE type = 'shop_order' AND status != 'auto-draft' AND ${where} GROUP BY 1`,
      );
      const counted = (await list(query)).statuses.filter((tab: any) => tab.count > 0);

      expect(Object.fromEntries(counted.map((tab: any) => [tab.status, tab.count]))).toEqual(
        Object.fromEntries(rows.map((row) => [row.status, Number(row.n)])),
      );
    }
  });

  it('filters as SQL over the orders does', async () => {
    const [member] = await sql(
      "SELECT customer_id, billing_email FROM wp_wc_orders WHERE type = 'shop_order' AND customer_id > 0 AND status = 'wc-completed' LIMIT 1",
    );
    const [{ post_id: product }] = await sql(
      "SELECT post_id FROM wp_postmeta WHERE meta_key = '_sku' AND meta_value = 'TEE-EVD'",
    );
    const sells = `o.id IN (SELECT order_id FROM wp_woocommerce_order_items JOIN wp_woocommerce_order_itemmeta USING (order_item_id) WHERE meta_key = '_product_id' AND meta_value = '${product}')`;
    const cases: [Record<string, unknown>, string][] = [
      [{ status: 'trash' }, "o.status = 'trash'"],
      [{ status: 'wc-cancelled,refunded' }, "o.status IN ('wc-cancelled', 'wc-refunded')"],
      [
        { country: 'gb', payment_method: 'bacs' },
        `${LIVE} AND payment_method = 'bacs' AND o.id IN (SELECT order_id FROM wp_wc_order_addresses WHERE country = 'GB')`,
      ],
      [
        { total_min: '100', total_max: '120.50', status: 'completed' },
        "o.status = 'wc-completed' AND total_amount BETWEEN 100 AND 120.50",
      ],
      [
        { customer: member.customer_id },
        `${LIVE} AND (customer_id = ${member.customer_id} OR billing_email = '${member.billing_email}')`,
      ],
      [{ customer: member.billing_email.toUpperCase() }, `${LIVE} AND billing_email = '${member.billing_email}'`],
      [{ product }, `${LIVE} AND ${sells}`],
    ];
    for (const [query, where] of cases) {
      const [expected, page] = await Promise.all([stored(where), list(query)]);
      expect([page.total, idsOf(page)], JSON.stringify(query)).toEqual([expected.length, expected.slice(0, 20)]);
    }
  });

  it('sorts, and names the neighbours in that order', async () => {
    const name =
      "(SELECT TRIM(CONCAT_WS(' ', first_name, last_name)) FROM wp_wc_order_addresses WHERE order_id = o.id AND address_type = 'billing')";
    const sorts = {
      date: ['date_created_gmt'],
      number: [],
      total: ['total_amount'],
      customer: [name],
      status: ['status', 'date_created_gmt'],
    };
    for (const [orderby, columns] of Object.entries(sorts)) {
      for (const order of ['asc', 'desc']) {
        const query = { orderby, order, payment_method: 'bacs' };
        const expected = await stored(
          `${LIVE} AND payment_method = 'bacs'`,
          [...columns, 'o.id'].map((column) => `${column} ${order}`).join(),
        );
        const [page, middle, first] = await Promise.all([
          list(query),
          ...[5, 0].map((at) => ok(staff.get(`/orders/${expected[at]}/neighbours`, query))),
        ]);

        expect(idsOf(page), `${orderby} ${order}`).toEqual(expected.slice(0, 20));
        expect([middle, first], `${orderby} ${order}`).toEqual([
          { previous: expected[4], next: expected[6] },
          { previous: null, next: expected[1] },
        ]);
      }
    }
  });

  it("takes days in the store's time zone, also where clocks change", async () => {
    const year = source === 'the index' ? ['2007-11-04', '2007-11-05'] : ['2008-11-02', '2008-11-03'];
    const times = [`${year[0]} 03:59:59`, `${year[0]} 04:00:00`, `${year[1]} 04:59:59`, `${year[1]} 05:00:00`];
    const ids = [];
    for (const date_created_gmt of times) ids.push(await storeOrder({ order: { date_created_gmt } }));

    const page = await withOptions({ timezone_string: 'America/New_York' }, () =>
      list({ date_start: year[0], date_end: year[0], order: 'asc' }),
    );

    expect(idsOf(page)).toEqual(ids.slice(1, 3));
  });

  it('offers the values that orders have as filters', async () => {
    const options = await ok(staff.get('/orders/filters'));

    expect(options.payment_methods).toContainEqual({ value: 'bacs', label: expect.stringMatching(/bank/i) });
    expect(options.countries).toContainEqual({ value: 'JP', label: 'Japan' });
  });
});

describe('the list', () => {
  it('names each parameter that is wrong', async () => {
    const query = {
      per_page: 101,
      page: 0,
      orderby: 'colour',
      date_start: '2025-02-30',
      total_min: 'cheap',
      'search[]': 'x',
    };

    expect(Object.keys(await faults(staff.get('/orders', query))).sort()).toEqual([
      'date_start',
      'orderby',
      'page',
      'per_page',
      'search',
      'total_min',
    ]);
    expect(await faults(staff.get('/orders', { date_start: '2025-02-02', date_end: '2025-02-01' }))).toHaveProperty(
      'date_end',
    );
  });

  it('costs the same few queries for 100 orders as for 5, and builds no WC_Order', async () => {
    await finishIndex();
    const cost = async (query: Record<string, unknown>) =>
      JSON.parse((await staff.get('/orders', query)).headers.get('x-probe')!);

    await withFixture('request-probe', async () => {
      const few = await cost({ per_page: 5 });
      expect(await cost({ per_page: 100 })).toEqual(few);
      expect(few).toMatchObject({ orders: 0, routes: false });
      expect(few.queries).toBeLessThanOrEqual(12);
      expect((await cost({ per_page: 100, search: 'muller' })).queries).toBeLessThanOrEqual(12);
    });
  });

  it('shows the amounts that WooCommerce computes', needsWooCommerce, async () => {
    const orders = [...(await list({ per_page: 60, page: 4 })).items, ...(await list({ status: 'refunded' })).items];

    const expected = await php(
      `return array_map(function ($id) {
        $order = wc_get_order($id);
        return array_map(fn ($amount) => wc_format_decimal($amount, 2), [
          'subtotal' => $order->get_subtotal(), 'discount' => $order->get_discount_total(), 'fees' => $order->get_total_fees(),
          'shipping' => $order->get_shipping_total(), 'tax' => $order->get_total_tax(), 'total' => $order->get_total(), 'refunded' => $order->get_total_refunded(),
        ]);
      }, $args);`,
      orders.map((order: any) => order.id),
    );

    expect(orders.map((order: any) => order.totals)).toEqual(expected);
  });
});
