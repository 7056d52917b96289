import { parse } from 'csv-parse/sync';
import { afterAll, describe, expect, it } from 'vitest';
import { api, ok, refusal } from '../../support/api.ts';
import { needsWooCommerce, sql, withOptions, withoutWooCommerce } from '../../support/store.ts';
import { removeStoredOrders, storeOrder } from '../../support/stored-orders.ts';

const staff = api();
const exported = async (query: Record<string, unknown>) =>
  parse<Record<string, string>>(await ok(staff.get('/orders/export', query)), { bom: true, columns: true });
const refundedOrders = async () =>
  (
    await sql(
      "SELECT DISTINCT parent_order_id AS id FROM wp_wc_orders WHERE type = 'shop_order_refund' ORDER BY 1 LIMIT 12",
    )
  ).map((row) => row.id);

afterAll(removeStoredOrders);

describe('an order', () => {
  it('has its lines, refunds, history and one timeline', async () => {
    const [id] = await refundedOrders();
    const order = await ok(staff.get(`/orders/${id}`));
    const [stored] = await sql(
      `SELECT (SELECT COUNT(*) FROM wp_comments WHERE comment_post_ID = o.id) AS notes,
        (SELECT CAST(-SUM(total_amount) AS DECIMAL(12, 2)) FROM wp_wc_orders WHERE parent_order_id = o.id) AS refunded,
        (SELECT COUNT(*) FROM wp_wc_orders WHERE billing_email = o.billing_email AND type = 'shop_order') AS orders
      FROM wp_wc_orders o WHERE id = ?`,
      [id],
    );
    const dates = order.timeline.map((event: any) => event.date);

    expect(order.items[0]).toMatchObject({
      sku: expect.stringMatching(/^[A-Z]{3}-/),
      image: expect.stringMatching(/^http/),
    });
    expect(order.totals.refunded).toBe(stored.refunded);
    expect(order.customer.order_count).toBe(Number(stored.orders));
    expect(order.timeline).toHaveLength(Number(stored.notes) + order.refunds.length + 2);
    expect(dates).toEqual(dates.toSorted().reverse());
  });

  it('is not a refund, a product or nothing', async () => {
    const [refund] = await sql("SELECT id FROM wp_wc_orders WHERE type = 'shop_order_refund' LIMIT 1");
    for (const id of [refund.id, 1, 0, '99999999999999999999'])
      expect(await refusal(staff.get(`/orders/${id}`))).toBe('404 order_not_found');
  });

  it('keeps decimals that the store no longer uses', async () => {
    const id = await storeOrder({ order: { total_amount: '10.125', currency: 'KWD' } });

    const order = await withOptions({ woocommerce_price_num_decimals: '0' }, () => ok(staff.get(`/orders/${id}`)));

    expect(order).toMatchObject({ currency: 'KWD', totals: { total: '10.125' } });
  });
});

describe('the export', () => {
  it('has every order of the filter, with the amounts of the list', async () => {
    const query = { status: 'completed', orderby: 'total' };
    const [rows, page] = await Promise.all([exported(query), ok(staff.get('/orders', query))]);

    expect(new Set(rows.map((row) => row.id)).size).toBe(page.total);
    expect(rows.slice(0, 20)).toMatchObject(
      page.items.map((order: any) => ({
        number: order.number,
        billing_last_name: order.billing.last_name,
        ...order.totals,
      })),
    );
  });

  it("keeps users' text as text, and times in the store's zone", async () => {
    const billing = {
      first_name: '=1+1',
      last_name: '<b>x</b>',
      company: 'A "quoted", firm\\',
      city: '@Crème',
      phone: '+1 555',
    };
    const id = await storeOrder({
      billing,
      order: { customer_note: '-2\nlines', date_created_gmt: '2003-01-01 03:15:00' },
    });

    const answer = await withOptions({ timezone_string: 'America/Chicago' }, () =>
      staff.get('/orders/export', { ids: id }),
    );

    expect(answer.headers.get('content-disposition')).toMatch(/^attachment; filename="orders-[\d-]+\.csv"$/);
    expect(answer.body[0]).toBe('\uFEFF');
    expect(parse(answer.body, { bom: true, columns: true })).toMatchObject([
      {
        date: '2002-12-31 21:15:00',
        billing_first_name: "'=1+1",
        billing_last_name: '<b>x</b>',
        billing_company: billing.company,
        billing_city: "'@Crème",
        billing_phone: "'+1 555",
        customer_note: "'-2\nlines",
      },
    ]);
    expect((await ok(staff.get(`/orders/${id}`))).billing_lines.join('|')).toContain('=1+1 <b>x</b>');
  });
});

describe('with WooCommerce deactivated', () => {
  it('gives the same orders and amounts', needsWooCommerce, async () => {
    const ids = await refundedOrders();
    // Only what WooCommerce adds may differ.
    const added = ['actions', 'payment', 'edit_url', 'billing_lines', 'shipping_lines', 'address_lines', 'settable'];
    const read = async () => {
      const answers = await Promise.all(
        [
          staff.get('/orders', { per_page: 100, page: 2 }),
          staff.get('/orders', { search: 'muller' }),
          staff.get('/orders/print', { ids: [...ids, 7] }),
          staff.get('/orders/export', { country: 'GB' }),
          ...ids.slice(0, 4).map((id) => staff.get(`/orders/${id}`)),
        ].map(ok),
      );
      return JSON.parse(JSON.stringify(answers, (key, value) => (added.includes(key) ? undefined : value)));
    };

    expect(await withoutWooCommerce(read)).toEqual(await read());
  });

  it('offers no action, and still prints', async () => {
    const [id] = await refundedOrders();
    await withoutWooCommerce(async () => {
      const { actions } = await ok(staff.get(`/orders/${id}`));
      const batch = await ok(staff.get('/orders/print', { ids: [id, 7] }));

      expect(Object.values(actions).filter((value) => value && (value as unknown[]).length !== 0)).toEqual([]);
      expect(batch).toMatchObject({ store: { name: 'Fernway Supply' }, orders: [{ id }], missing: [7] });
      expect(batch.store.address_lines.length).toBeGreaterThan(1);
      expect(await ok(staff.get('/health'))).toMatchObject({
        ok: true,
        state: 'read_only',
        read_only: true,
        woocommerce: null,
      });
    });
  });
});
