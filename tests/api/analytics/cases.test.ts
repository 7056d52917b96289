// Faults that stores have reported of WooCommerce's own reports. Each case has days of its own, long before the sample's.
import { afterAll, describe, expect, it } from 'vitest';
import { api, ok } from '../../support/api.ts';
import { buyer, makeOrder, makeProduct, onOrder, places, pricesIncludeVat, unique } from '../../support/orders.ts';
import { needsWooCommerce, php, withOptions } from '../../support/store.ts';
import { finishIndex, removeStoredOrders, storeOrder } from '../../support/stored-orders.ts';
import { days, expectIdentities, report } from './figures.ts';

const staff = api();
const made: number[] = [];

/** Moves an order and its refunds to noon of a day. */
async function moveTo(day: string, order: any, refundDay = day) {
  made.push(order.id);
  await onOrder(
    order.id,
    `foreach ([$order, ...$order->get_refunds()] as $index => $each) {
      $each->set_date_created($index ? '${refundDay} 12:00:00' : '${day} 12:00:00');
      $each->save();
    }`,
  );
}
const at = (date_created_gmt: string, more: object = {}) =>
  storeOrder({ ...more, order: { date_created_gmt, ...(more as any).order } });

async function inZone(timezone_string: string, task: () => Promise<void>) {
  await withOptions({ timezone_string }, async () => {
    await finishIndex();
    await task();
  });
  await finishIndex();
}

afterAll(async () => {
  await removeStoredOrders();
  if (made.length > 0) await php('foreach ($args as $id) { wc_get_order($id)->delete(true); }', made);
});

describe('refunds', needsWooCommerce, () => {
  it('leaves nothing of an order whose status is set to Refunded', async () => {
    const rate = await php(
      'return WC_Tax::_insert_tax_rate(["tax_rate_country" => "NZ", "tax_rate" => "8.25", "tax_rate_name" => "Levy", "tax_rate_shipping" => 1, "tax_rate_priority" => 1]);',
    );
    const billing = buyer({ country: 'NZ', state: '', postcode: '6011' });
    const order = await makeOrder({
      items: [{ product_id: await makeProduct({ regular_price: '80' }) }],
      billing,
      shipping_method: 'custom',
      shipping_cost: '10',
      status: 'processing',
    });
    await php('WC_Tax::_delete_tax_rate($args);', rate);
    await ok(staff.patch(`/orders/${order.id}`, { status: 'refunded' }));
    await moveTo('2011-01-10', order);

    const { revenue, taxes } = await expectIdentities(days('2011-01-10'));

    expect(revenue.overview).toMatchObject({
      gross_revenue: '97.43',
      refunds: '97.43',
      net_revenue: '0.00',
      shipping: '0.00',
      tax: '0.00',
      total_orders: 1,
    });
    expect(revenue.by_product).toMatchObject([{ revenue: '0.00', items_sold: 0, refunds: '80.00' }]);
    expect(taxes.by_rate).toEqual([
      { id: rate, name: 'Levy', rate: '8.25', orders: 1, tax_amount: '0.00', refunded: '7.43' },
    ]);
  });

  it('spreads a bare amount over goods and tax, on the day of the refund', async () => {
    const product_id = await makeProduct({ regular_price: '60' });
    const order = await withOptions(pricesIncludeVat, () =>
      makeOrder({ items: [{ product_id, qty: 2 }], billing: buyer(places.london), status: 'completed' }),
    );
    await ok(staff.post(`/orders/${order.id}/refunds`, { amount: '60' }));
    await moveTo('2011-02-10', order, '2011-02-12');

    const { revenue, products, taxes, customers } = await expectIdentities(days('2011-02-10', '2011-02-12'));

    expect(revenue.overview).toMatchObject({ net_revenue: '50.00', tax: '10.00' });
    expect(revenue.chart_data.map((row: any) => row.net)).toEqual(['100.00', '0.00', '-50.00']);
    expect(products.overview).toMatchObject({ revenue: '50.00', items_sold: 2 });
    expect([taxes.overview.total_tax, customers.top_customers[0].spent]).toEqual(['10.00', '60.00']);
    const refunded = await ok(staff.get('/orders', { ...days('2011-02-12'), refunded: true }));
    expect(refunded.items).toMatchObject([{ id: order.id }]);
  });
});

describe('days', () => {
  it("are the store's: New Year's Eve in Chicago, and one long day in New York", { timeout: 120_000 }, async () => {
    await at('2012-01-01 03:15:00');
    for (const time of ['04 04:30', '04 05:30', '04 06:30', '05 04:30']) await at(`2012-11-${time}:00`);
    const orders = async (query: object) =>
      (await report('revenue', { ...query })).chart_data.map((row: any) => [row.date, row.orders]);

    await inZone('America/Chicago', async () => {
      expect(await orders(days('2011-12-31', '2012-01-01'))).toEqual([
        ['2011-12-31', 1],
        ['2012-01-01', 0],
      ]);
      expect((await report('orders', days('2011-12-31'))).heat_map).toContainEqual({
        weekday: 6,
        hour: 21,
        orders: 1,
        gross: '10.00',
      });
    });
    await inZone('America/New_York', async () => {
      expect(await orders(days('2012-11-03', '2012-11-05'))).toEqual([
        ['2012-11-03', 0],
        ['2012-11-04', 4],
        ['2012-11-05', 0],
      ]);
    });
  });
});

describe('customers', () => {
  const figures = async (start: string, end: string) => {
    const { new_customers, returning_customers } = (await report('customers', days(start, end))).overview;
    return [new_customers, returning_customers];
  };

  it('are new in March and returning in April, whatever the case of their email', async () => {
    const email = `${unique()}@example.org`;
    await at('2013-03-20 20:00:00', { billing: { email } });
    await at('2013-04-02 20:00:00', { billing: { email: email.toUpperCase() } });

    expect([await figures('2013-03-01', '2013-03-31'), await figures('2013-04-01', '2013-04-30')]).toEqual([
      [1, 0],
      [0, 1],
    ]);
    const both = await report('customers', { ...days('2013-03-01', '2013-04-30'), granularity: 'month' });
    expect(both.acquisition_chart).toMatchObject([
      { new_customers: 1, returning_customers: 0 },
      { new_customers: 0, returning_customers: 1 },
    ]);
    expect(both.cohorts).toEqual([{ month: '2013-03-01', customers: 1, returned: [1] }]);
  });

  it('are one person once a guest registers, and two again when the account takes another email', async () => {
    const email = `${unique()}@example.org`;
    await at('2014-03-20 20:00:00', { billing: { email } });
    expect(await figures('2014-03-01', '2014-03-31')).toEqual([1, 0]);
    const customer_id = await php(
      'return wp_insert_user(["user_login" => $args, "user_email" => $args, "user_pass" => wp_generate_password()]);',
      email,
    );
    await at('2014-04-02 20:00:00', { billing: { email: `work.${email}` }, order: { customer_id } });

    expect(await figures('2014-04-01', '2014-04-30')).toEqual([0, 1]);
    expect((await report('customers', days('2014-01-01', '2014-12-31'))).top_customers).toEqual([
      { id: customer_id, name: 'Stored Buyer', email, orders: 2, spent: '20.00', lifetime_value: '20.00' },
    ]);

    await php('wp_update_user(["ID" => $args[0], "user_email" => "new." . $args[1]]);', [customer_id, email]);
    expect(await figures('2014-04-01', '2014-04-30')).toEqual([1, 0]);
  });
});

describe('currencies', () => {
  it('are never added together', async () => {
    await at('2015-05-05 20:00:00', { order: { currency: 'EUR', total_amount: 50 } });
    await at('2015-05-05 20:00:00', { order: { currency: 'SEK', total_amount: 550 } });
    const gross = async (currency?: string) =>
      (await expectIdentities({ ...days('2015-05-05'), currency })).revenue.overview.gross_revenue;

    expect([await gross('eur'), await gross('SEK'), await gross()]).toEqual(['50.00', '550.00', '0.00']);
    expect((await report('overview')).currencies).toEqual(['USD', 'EUR', 'SEK']);
  });
});

describe('what has been deleted', needsWooCommerce, () => {
  it('keeps its row, with its name and figures', async () => {
    const name = `Lamp & ${unique()}`;
    const product_id = await makeProduct({ name, regular_price: '25' });
    const order = await makeOrder({ items: [{ product_id, qty: 2 }], status: 'completed' });
    await moveTo('2016-06-06', order);
    await php('wc_get_product($args)->delete(true);', product_id);
    await ok(staff.post(`/orders/${order.id}/notes`, { note: 'Saved again after the product went.' }));
    await onOrder(order.id, '$order->calculate_totals(false);');

    const { products, categories } = await expectIdentities(days('2016-06-06'));

    expect(products.top_products).toMatchObject([
      { id: product_id, name, deleted: true, items_sold: 2, revenue: '50.00' },
    ]);
    expect(categories.by_category).toMatchObject([{ id: 0, revenue: '50.00' }]);
  });
});
