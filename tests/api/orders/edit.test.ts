import { describe, expect, it } from 'vitest';
import { api, faults, ok, refusal } from '../../support/api.ts';
import {
  buyer,
  makeCoupon,
  makeOrder,
  makeProduct,
  onOrder,
  places,
  pricesIncludeVat,
  stockOf,
} from '../../support/orders.ts';
import { allowPhpError, needsWooCommerce, php, session, withFixture, withOptions } from '../../support/store.ts';

const staff = api();
const edit = (order: any, changes: object) => ok(staff.patch(`/orders/${order.id}`, changes));
const usesOf = (code: string) => php('return (new WC_Coupon($args))->get_usage_count();', code);

describe('editing an order', needsWooCommerce, () => {
  it('gives the total of the shop after a coupon is added, removed and added again', async () => {
    await withOptions(pricesIncludeVat, async () => {
      const coupon = await makeCoupon();
      const order = await makeOrder({
        items: [{ product_id: await makeProduct({ regular_price: '120' }) }],
        billing: buyer(places.london),
      });

      expect((await edit(order, { coupons: [coupon] })).totals).toMatchObject({ total: '108.00', tax: '18.00' });
      expect((await edit(order, { coupons: [] })).totals).toEqual(order.totals);
      expect(await usesOf(coupon)).toBe(0);
      const last = await edit(order, { coupons: [coupon] });
      expect(last.totals).toMatchObject({ total: '108.00', tax: '18.00' });
      expect(last.items).toMatchObject([{ id: order.items[0].id, price: '120.00' }]);
      expect(await usesOf(coupon)).toBe(1);
    });
  });

  it('keeps a payment that arrived while the editor was open', async () => {
    const order = await makeOrder({ payment_method: 'cheque' });
    await onOrder(order.id, '$order->payment_complete();');
    const phone = { billing: { phone: '+1 555 010 9999' } };

    const stale = await staff.patch(`/orders/${order.id}`, { ...phone, version: order.version });
    expect(stale).toMatchObject({
      status: 409,
      body: { code: 'order_changed', data: { current: { status: 'processing' } } },
    });
    const saved = await edit(order, { ...phone, version: stale.body.data.current.version });

    expect(saved).toMatchObject({
      status: 'processing',
      billing: { ...order.billing, ...phone.billing },
      totals: order.totals,
    });
  });

  it('lets one of two people change the same address, and tells the other', async () => {
    const order = await makeOrder();
    const streets = ['1 First Street', '2 Second Street'];
    const answers = await Promise.all(
      streets.map((address_1, index) =>
        api('shop_manager', { person: index ? 'b' : '' }).patch(`/orders/${order.id}`, {
          version: order.version,
          shipping: { address_1 },
        }),
      ),
    );

    expect(answers.map((answer) => answer.status).sort()).toEqual([200, 409]);
    const winner = streets[answers.findIndex((answer) => answer.status === 200)];
    expect((await ok(staff.get(`/orders/${order.id}`))).shipping.address_1).toBe(winner);
  });

  it('keeps sold prices, meta and a coupon that has since expired, changed or gone', async () => {
    const [product_id, gone] = await Promise.all([
      makeProduct({ regular_price: '20' }),
      makeProduct({ regular_price: '7' }),
    ]);
    const [changed, deleted] = await Promise.all([
      makeCoupon({ usage_limit: 1 }),
      makeCoupon({ discount_type: 'fixed_cart', amount: '2' }),
    ]);
    const order = await makeOrder({
      items: [{ product_id }, { product_id: gone }],
      coupons: [changed, deleted],
      billing: buyer(places.london),
      shipping_method: 'flat_rate',
      fees: [{ name: 'Wrap', amount: '3', taxable: true }],
    });
    await php(
      `wc_add_order_item_meta($args['line'], 'Engraving', 'For Mia');
      $product = wc_get_product($args['product_id']); $product->set_regular_price('99'); $product->save();
      wc_get_product($args['gone'])->delete(true);
      $coupon = new WC_Coupon($args['changed']); $coupon->set_props(['amount' => '50', 'date_expires' => '2020-01-01']); $coupon->save();
      (new WC_Coupon($args['deleted']))->delete(true);`,
      { line: order.items[0].id, product_id, gone, changed, deleted },
    );

    const same = await edit(order, { items: order.items.map(({ id }: any) => ({ id })) });

    expect(same).toMatchObject({
      totals: order.totals,
      coupons: order.coupons,
      taxes: order.taxes,
      fees: order.fees,
      shipping_methods: order.shipping_methods,
    });
    expect(same.items).toMatchObject([
      { id: order.items[0].id, meta: [{ label: 'Engraving', value: 'For Mia' }] },
      { name: order.items[1].name, edit_url: null },
    ]);
  });

  it('taxes anew when items are sent with another address', async () => {
    const order = await makeOrder({ shipping_method: 'custom', shipping_cost: '5' });
    expect((await edit(order, { shipping: places.london })).totals.tax).toBe('0.00');

    const moved = await edit(order, { items: [{ id: order.items[0].id, qty: 2 }] });
    expect(moved.totals).toMatchObject({ subtotal: '20.00', shipping: '5.00', tax: '5.00', total: '30.00' });
    expect((await edit(order, { shipping: places.texas, shipping_method: '' })).taxes).toEqual([]);
  });

  it('moves stock with the lines of an order that holds some', async () => {
    const [first, second] = await Promise.all([makeProduct({ stock: 10 }), makeProduct({ stock: 10 })]);
    const order = await makeOrder({ items: [{ product_id: first, qty: 3 }], status: 'on-hold' });
    const { id } = order.items[0];

    expect(await faults(staff.patch(`/orders/${order.id}`, { items: [{ id, qty: 11 }] }))).toEqual({
      'items.0.qty': 'Only 10 in stock.',
    });
    await edit(order, { items: [{ id, qty: 10 }] });
    expect(await stockOf(first)).toBe(0);
    await edit(order, { items: [{ product_id: second, qty: 4 }] });
    expect([await stockOf(first), await stockOf(second)]).toEqual([10, 6]);
    await edit(order, { status: 'cancelled' });
    expect([await stockOf(first), await stockOf(second)]).toEqual([10, 10]);
  });

  it('changes items only while WooCommerce allows it', async () => {
    const order = await makeOrder({ status: 'processing' });

    expect(order.actions.edit_items).toBe(false);
    expect(await refusal(staff.patch(`/orders/${order.id}`, { items: [{ id: order.items[0].id, qty: 2 }] }))).toBe(
      '409 order_not_editable',
    );
    expect((await edit(order, { customer_note: 'Leave at the door' })).customer_note).toBe('Leave at the door');
  });

  it('keeps refunded lines, and refuses lines of other orders', async () => {
    const [order, other] = await Promise.all([
      makeOrder({ items: [{ product_id: await makeProduct(), qty: 3 }], status: 'on-hold' }),
      makeOrder(),
    ]);
    const { id } = order.items[0];
    await ok(staff.post(`/orders/${order.id}/refunds`, { items: [{ id, qty: 2 }] }));

    expect(await faults(staff.patch(`/orders/${order.id}`, { items: [{ id, qty: 1 }] }))).toHaveProperty([
      'items.0.qty',
    ]);
    expect(
      Object.keys(await faults(staff.patch(`/orders/${order.id}`, { items: [{ id: other.items[0].id }] }))),
    ).toEqual(['items.0.id', 'items']);
  });

  it('corrects one field of an order that is flawed elsewhere', async () => {
    const order = await makeOrder();
    await onOrder(
      order.id,
      '$order->set_props(["billing_postcode" => "??", "billing_first_name" => ""]); $order->save();',
    );

    expect((await edit(order, { billing: { city: 'Dallas' } })).billing).toMatchObject({
      city: 'Dallas',
      postcode: '??',
    });
    expect(await faults(staff.patch(`/orders/${order.id}`, { billing: { email: 'x', last_name: '' } }))).toEqual({
      'billing.email': 'Enter a valid email address.',
      'billing.last_name': 'This is required.',
    });
  });

  it('changes nothing when saving fails halfway', async () => {
    allowPhpError(/could not be saved/);
    const product_id = await makeProduct({ stock: 10 });
    const order = await makeOrder({ items: [{ product_id, qty: 2 }], status: 'on-hold' });
    const changes = {
      items: [{ product_id, qty: 5 }],
      fees: [{ name: 'exception', amount: '1' }],
      billing: { city: 'Waco' },
      status: 'completed',
    };

    await withFixture('failing-save', async () =>
      expect(await refusal(staff.patch(`/orders/${order.id}`, changes))).toBe('500 order_not_saved'),
    );

    expect(await ok(staff.get(`/orders/${order.id}`))).toEqual(order);
    expect(await stockOf(product_id)).toBe(8);
  });

  it('records who changed which field, here or through WooCommerce', async () => {
    const order = await makeOrder();
    const changes = (current: any) => current.timeline.filter((event: any) => event.type === 'change');

    const edited = await edit(order, { billing: { city: 'Waco' }, items: [{ id: order.items[0].id, qty: 2 }] });
    expect(changes(edited)).toMatchObject([
      {
        author: (await session('shop_manager')).name,
        changes: [
          { label: 'Billing: City', from: 'Austin', to: 'Waco' },
          { label: order.items[0].name, from: '1 × $10.00', to: '2 × $10.00' },
          { label: 'Total', from: '$10.00', to: '$20.00' },
        ],
      },
    ]);

    const admin = await session('administrator');
    await fetch(`${await php('return rest_url();')}wc/v3/orders/${order.id}`, {
      method: 'PUT',
      headers: { ...admin.headers, 'Content-Type': 'application/json' },
      body: JSON.stringify({ shipping: { company: 'Acme' } }),
    });
    await expect
      .poll(async () => changes(await ok(staff.get(`/orders/${order.id}`)))[0], { timeout: 10_000 })
      .toMatchObject({ author: admin.name, changes: [{ label: 'Shipping: Company', from: '', to: 'Acme' }] });
  });

  it("sets another plugin's status, and still shows it once that plugin is gone", async () => {
    const order = await makeOrder();
    await withFixture('custom-status', async () => {
      expect(await edit(order, { status: 'awaiting-pickup' })).toMatchObject({
        status: 'awaiting-pickup',
        status_label: 'Ready for pickup',
      });
    });

    const list = await ok(staff.get('/orders', { status: 'awaiting-pickup' }));
    expect(list.items[0]).toMatchObject({ id: order.id, status_label: 'Awaiting pickup' });
    expect(list.statuses).toContainEqual({
      status: 'awaiting-pickup',
      label: 'Awaiting pickup',
      count: list.total,
      settable: false,
    });
    expect(await faults(staff.patch(`/orders/${order.id}`, { status: 'trash' }))).toHaveProperty('status');
    await ok(staff.delete(`/orders/${order.id}`, { force: true }));
  });
});
