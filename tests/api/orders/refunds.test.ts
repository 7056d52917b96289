import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, faults, ok, refusal } from '../../support/api.ts';
import {
  buyer,
  makeOrder,
  makeProduct,
  onOrder,
  places,
  pricesIncludeVat,
  stockOf,
  unique,
} from '../../support/orders.ts';
import {
  activateFixture,
  deactivateFixture,
  needsWooCommerce,
  php,
  session,
  withOptions,
} from '../../support/store.ts';

const staff = api();
const refund = (order: any, input: object, headers?: Record<string, string>) =>
  staff.post(`/orders/${order.id}/refunds`, input, headers);
const payouts = (order: any) => php('return get_post_meta($args, "card_gateway_refund");', order.id);
const paid = (input: object = {}) => makeOrder({ status: 'processing', payment_method: 'card', ...input });

describe('refunds', needsWooCommerce, () => {
  beforeAll(() => activateFixture('card-gateway'));
  afterAll(() => deactivateFixture('card-gateway'));

  it.each(['processing', 'on-hold'])(
    'restocks once on a %s order, however often it is saved afterwards',
    async (status) => {
      const product_id = await makeProduct({ stock: 10 });
      const order = await paid({ items: [{ product_id, qty: 3 }], fees: [{ name: 'Wrap', amount: '1' }], status });
      await ok(refund(order, { items: [{ id: order.items[0].id, qty: 3 }], restock: true }));

      const lines = status === 'on-hold' ? { items: [{ id: order.items[0].id, qty: 3 }] } : {};
      for (const customer_note of ['once', 'twice'])
        await ok(staff.patch(`/orders/${order.id}`, { customer_note, ...lines }));

      expect(await stockOf(product_id)).toBe(10);
    },
  );

  it('gives back each unit with its tax, and the last one to the cent', async () => {
    await withOptions(pricesIncludeVat, async () => {
      const order = await paid({
        items: [{ product_id: await makeProduct({ regular_price: '9.99' }), qty: 3 }],
        billing: buyer(places.london),
        shipping_method: 'custom',
        shipping_cost: '4.99',
      });
      const unit = { items: [{ id: order.items[0].id, qty: 1 }] };
      expect(await ok(staff.post(`/orders/${order.id}/refunds/preview`, unit))).toMatchObject({
        amount: '9.99',
        remaining: order.totals.total,
      });

      for (let units = 0; units < 3; units++) await ok(refund(order, unit));
      expect(await faults(refund(order, unit))).toEqual({ 'items.0.qty': 'Only 0 left to refund.' });
      const last = await ok(refund(order, { items: [{ id: order.shipping_methods[0].id }], reason: 'Late & <wet>' }));

      expect(last).toMatchObject({
        status: 'refunded',
        totals: { refunded: order.totals.total },
        items: [{ qty_refunded: 3, refunded: '29.97' }],
      });
      expect(last.refunds.map((each: any) => each.amount)).toEqual(['9.99', '9.99', '9.99', '5.99']);
      expect(last.timeline).toContainEqual(
        expect.objectContaining({ type: 'refund', text: 'Late & <wet>', author: (await session('shop_manager')).name }),
      );
      expect(await onOrder(order.id, 'return wc_format_decimal($order->get_total_tax_refunded(), 2);')).toBe(
        order.totals.tax,
      );
    });
  });

  it('takes a bare amount, or less than the lines cost', async () => {
    const product_id = await makeProduct({ regular_price: '50', stock: 5 });
    const order = await paid({ items: [{ product_id, qty: 2 }], billing: buyer(places.london) });

    expect((await ok(refund(order, { amount: '12.50' }))).totals.refunded).toBe('12.50');
    const reduced = await ok(refund(order, { items: [{ id: order.items[0].id, qty: 1 }], amount: 48 }));

    expect(reduced).toMatchObject({
      status: 'processing',
      totals: { refunded: '60.50' },
      items: [{ qty_refunded: 1, refunded: '48.00' }],
    });
    expect(await onOrder(order.id, 'return $order->get_total_tax_refunded();')).toBe(8);
    expect(await stockOf(product_id)).toBe(3);
    expect(await faults(refund(order, { amount: '59.51' }))).toEqual({ amount: 'At most 59.50 USD can be refunded.' });
  });

  it('restocks everything for the full amount', async () => {
    const product_id = await makeProduct({ stock: 5 });
    const order = await paid({ items: [{ product_id, qty: 2 }] });

    expect((await ok(refund(order, { amount: '20', restock: true }))).status).toBe('refunded');
    expect(await stockOf(product_id)).toBe(5);
    expect(await refusal(refund(order, { amount: '1' }))).toBe('409 nothing_to_refund');
  });

  it('refuses what makes no sense', async () => {
    const [order, unpaid] = await Promise.all([paid({ payment_method: 'cod' }), makeOrder()]);

    for (const amount of ['0', '-1', '1.005', 'ten', undefined])
      expect(await faults(refund(order, { amount })), amount).toHaveProperty('amount');
    expect(await faults(refund(order, { items: [{ id: unpaid.items[0].id, qty: 1 }] }))).toHaveProperty(['items.0.id']);
    expect(await faults(refund(order, { items: [{ id: order.items[0].id, qty: 0.5 }] }))).toHaveProperty([
      'items.0.qty',
    ]);
    expect(await faults(refund(order, { amount: '1', via_gateway: true }))).toHaveProperty('via_gateway');
    expect(await refusal(refund(unpaid, { amount: '1' }))).toBe('409 nothing_to_refund');
  });

  it('sends one refund through the gateway for one click', async () => {
    const order = await paid();
    const key = { 'Idempotency-Key': unique() };

    const answers = await Promise.all(
      [1, 2, 3].map(() => ok(refund(order, { amount: '3.00', via_gateway: true }, key))),
    );

    for (const answer of answers) expect(answer.refunds).toMatchObject([{ amount: '3.00', via_gateway: true }]);
    expect(await payouts(order)).toEqual(['3.00']);
  });

  it('never pays out more than was paid when refunds race', async () => {
    const order = await paid();

    const answers = await Promise.all([1, 2, 3, 4].map(() => refund(order, { amount: '4.00', via_gateway: true })));

    expect(answers.map((answer) => answer.status).sort()).toEqual([201, 201, 400, 400]);
    expect(await payouts(order)).toEqual(['4.00', '4.00']);
  });

  it("stops a refund from WooCommerce's own code that checked before another was made", async () => {
    const order = await paid();

    const outcome = await php(
      `add_action('woocommerce_before_order_refund_object_save', function () use ($args) {
        static $raced = false;
        if (!$raced) { $raced = true; wc_create_refund(['order_id' => $args, 'amount' => '6']); }
      });
      $late = wc_create_refund(['order_id' => $args, 'amount' => '6', 'refund_payment' => true]);
      return is_wp_error($late) ? $late->get_error_message() : 'refunded';`,
      order.id,
    );

    expect(outcome).toMatch(/exceed what was paid/);
    expect((await ok(staff.get(`/orders/${order.id}`))).totals.refunded).toBe('6.00');
    expect(await payouts(order)).toEqual([]);
  });

  it("reports the gateway's refusal, and records no refund", async () => {
    const order = await paid();

    const answer = await withOptions({ card_gateway_mode: 'refuse' }, () =>
      refund(order, { amount: '10', via_gateway: true }),
    );

    expect(answer).toMatchObject({
      status: 422,
      body: { code: 'refund_failed', message: expect.stringContaining('The charge is disputed.') },
    });
    const after = await ok(staff.get(`/orders/${order.id}`));
    expect(after).toMatchObject({ status: 'processing', refunds: [] });
    expect(after.timeline[0].text).toBe(answer.body.message);
  });
});
