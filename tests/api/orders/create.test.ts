import { beforeAll, describe, expect, it } from 'vitest';
import { api, faults, ok, refusal } from '../../support/api.ts';
import {
  buyer,
  makeCoupon,
  makeOrder,
  makeProduct,
  onOrder,
  places,
  productId,
  stockOf,
  unique,
} from '../../support/orders.ts';
import {
  allowPhpError,
  needsWooCommerce,
  php,
  session,
  sql,
  watchMail,
  withFixture,
  withJobsPaused,
  withOptions,
} from '../../support/store.ts';

const staff = api();
const TABLES = [
  'wc_orders',
  'wc_order_addresses',
  'woocommerce_order_items',
  'woocommerce_order_itemmeta',
  'comments',
  'users',
  'woocommerce_sessions',
];
const rowCounts = () =>
  sql(`SELECT ${TABLES.map((table) => `(SELECT COUNT(*) FROM wp_${table}) AS ${table}`).join(', ')}`);

describe('creating an order', needsWooCommerce, () => {
  let items: { product_id: number; qty: number }[];
  beforeAll(async () => {
    items = [{ product_id: await makeProduct({ regular_price: '24' }), qty: 2 }];
  });

  it('stores what WooCommerce then reads back', async () => {
    const billing = buyer({ ...places.california, state: 'california' });
    const { status, body: order } = await staff.post('/orders', {
      items,
      billing,
      fees: [{ name: 'Gift wrap', amount: '4.00', taxable: true }],
      shipping_method: 'custom',
      shipping_cost: 5,
      payment_method: 'cheque',
      customer_note: 'Ring twice.\r\nBlue door \\ back.',
    });

    expect(status).toBe(201);
    expect(order.totals).toEqual({
      subtotal: '48.00',
      discount: '0.00',
      fees: '4.00',
      shipping: '5.00',
      tax: '3.77',
      total: '60.77',
      refunded: '0.00',
    });
    expect(order).toMatchObject({
      status: 'pending',
      customer_id: 0,
      customer_note: 'Ring twice.\nBlue door \\ back.',
    });
    expect(order.shipping).toMatchObject({ ...places.california, first_name: 'Test', email: '' });
    expect(order.timeline.at(-1)).toMatchObject({ type: 'created', author: (await session('shop_manager')).name });
    expect(
      await onOrder(order.id, '$total = $order->get_total(); return [$total, $order->calculate_totals()];'),
    ).toEqual(['60.77', '60.77']);
  });

  it('names every fault at once', async () => {
    const fields = await faults(
      staff.post('/orders', {
        items: [
          { product_id: 99999999 },
          { product_id: await productId('TEE-EVD') },
          { product_id: await productId('BRD-MPL') },
        ],
        billing: { email: 'not an email', country: 'US', state: 'Narnia', postcode: 'ABC', phone: 'call me' },
        coupons: ['nosuchcode', 'birthday25'],
        payment_method: 'paypal',
        status: 'lost',
      }),
    );

    expect(Object.keys(fields).sort()).toEqual([
      ...['address_1', 'city', 'email', 'first_name', 'last_name', 'phone', 'postcode', 'state'].map(
        (key) => `billing.${key}`,
      ),
      ...[
        'coupons.0',
        'coupons.1',
        'items.0.product_id',
        'items.1.variation_id',
        'items.2.qty',
        'payment_method',
        'status',
      ],
    ]);
    expect(fields['coupons.1']).toMatch(/expired/);
    expect(await faults(staff.post('/orders', { items: [], billing: buyer() }))).toEqual({
      items: 'Add at least one.',
    });
    expect(
      Object.keys(await faults(staff.post('/orders', { items: [{ product_id: 1, qty: 0, price: '1,5' }] }))),
    ).toEqual(['items.0.qty', 'items.0.price', 'billing']);
  });

  it("needs an address only for physical goods, by that country's rules", async () => {
    const person = { first_name: 'Noor', last_name: 'Haddad', email: 'noor@example.org' };
    const virtual = await makeOrder({ items: [{ product_id: await productId('GDE-BRW') }], billing: person });
    expect(virtual).toMatchObject({ needs_shipping: false, shipping_lines: [] });

    expect(await faults(staff.post('/orders', { items, billing: person }))).toHaveProperty(['billing.country']);
    // The Emirates have no postcodes, and Germany needs no state.
    const emirates = (await ok(staff.get('/countries'))).items.find((country: any) => country.code === 'AE');
    expect(emirates.fields).toMatchObject({ postcode: { hidden: true }, city: { hidden: false, required: true } });
    await makeOrder({ items, billing: { ...person, country: 'AE', address_1: '1 Creek Road', city: 'Dubai' } });
    const gift = { address_1: 'Lindenweg 3', city: 'Köln', country: 'DE' };
    expect(Object.keys(await faults(staff.post('/orders', { items, billing: person, shipping: gift })))).toEqual([
      'shipping.postcode',
    ]);
    const sent = await makeOrder({ items, billing: person, shipping: { ...gift, postcode: '50667' } });
    expect(sent.shipping_lines).toEqual(['Noor Haddad', 'Lindenweg 3', '50667 Köln', 'Germany']);
  });

  it('previews the same totals, and saves nothing', async () => {
    const input = {
      items,
      billing: buyer(places.london),
      coupons: [await makeCoupon()],
      shipping_method: 'flat_rate',
      register_as_member: true,
    };
    const preview = await withJobsPaused(async () => {
      const before = await rowCounts();
      const answer = await ok(staff.post('/orders/preview', input));
      await ok(staff.post('/orders/preview', { ...input, shipping_method: 'custom', shipping_cost: '3' }));
      expect(await rowCounts()).toEqual(before);
      return answer;
    });

    const order = await makeOrder(input);
    expect(preview).toMatchObject({ totals: order.totals, taxes: order.taxes, coupons: order.coupons, errors: {} });
    expect(Number(order.totals.shipping)).toBeGreaterThan(0);
  });

  it('offers the enabled rates of the zone, as the cart earns them', async () => {
    const rates = async (billing: object, qty: number) =>
      (await ok(staff.post('/orders/preview', { items: [{ ...items[0], qty }], billing }))).shipping_rates.map(
        (rate: any) => rate.id,
      );

    expect(await rates(places.california, 1)).toEqual(['flat_rate:1', 'local_pickup:3']);
    expect(await rates(places.california, 5)).toEqual(['flat_rate:1', 'free_shipping:2', 'local_pickup:3']);
    expect(await rates(places.texas, 1)).toEqual(['flat_rate:4', 'flat_rate:5']);
    for (const shipping_method of ['flat_rate:7', 'flat_rate:1']) {
      expect(await faults(staff.post('/orders', { items, billing: buyer(), shipping_method }))).toHaveProperty(
        'shipping_method',
      );
    }
    const listed = await ok(staff.get('/shippings', { ...places.texas, 'items[0][product_id]': items[0]!.product_id }));
    expect(listed.items.map((method: any) => [method.id, method.cost !== null])).toEqual([
      ['flat_rate:4', true],
      ['flat_rate:5', true],
    ]);
    expect((await ok(staff.get('/shippings'))).items.map((method: any) => method.id)).not.toContain('flat_rate:7');
  });

  it('takes a price override and a variation', async () => {
    const variation_id = await productId('MUG-STN-CLA');
    await php('wc_update_product_stock($args, 2, "increase");', variation_id);
    const order = await makeOrder({
      items: [{ product_id: await productId('MUG-STN'), variation_id, qty: 2, price: '7.50' }],
    });

    expect(order.items[0]).toMatchObject({ variation_id, sku: 'MUG-STN-CLA', price: '7.50', total: '15.00' });
    expect(order.items[0].meta).toEqual([{ label: expect.any(String), value: 'Clay' }]);
    expect(
      await faults(staff.post('/orders', { items: [{ ...items[0], variation_id }], billing: buyer() })),
    ).toHaveProperty(['items.0.variation_id']);
  });

  it('asks for the attribute that a variation leaves open', async () => {
    const name = unique();
    const variation_id = await php(
      `$size = new WC_Product_Attribute();
      $size->set_name('Size'); $size->set_options(['Small', 'Large']); $size->set_variation(true);
      $parent = new WC_Product_Variable();
      $parent->set_props(['name' => $args, 'attributes' => [$size], 'catalog_visibility' => 'hidden']);
      $variation = new WC_Product_Variation();
      $variation->set_props(['parent_id' => $parent->save(), 'regular_price' => '5', 'attributes' => ['size' => '']]);
      return $variation->save();`,
      name,
    );
    const [found] = (await ok(staff.get('/products/search', { search: name }))).items;

    expect(found.open_attributes).toMatchObject([
      { key: 'size', label: 'Size', options: [{ value: 'Small' }, { value: 'Large' }] },
    ]);
    expect(await faults(staff.post('/orders', { items: [{ variation_id }], billing: buyer() }))).toEqual({
      'items.0.attributes': 'Choose a value for Size.',
    });
    const order = await makeOrder({ items: [{ variation_id, attributes: { size: 'Large' } }] });
    expect(order.items[0].meta).toEqual([{ label: 'Size', value: 'Large' }]);
  });

  it('takes stock with the status, and refuses what is not there', async () => {
    const product_id = await makeProduct({ stock: 5 });
    const inbox = watchMail();
    const order = await makeOrder({ items: [{ product_id, qty: 3 }], status: 'processing' });

    expect(await stockOf(product_id)).toBe(2);
    await inbox.waitFor({ to: order.billing.email });
    const twice = [
      { product_id, qty: 1 },
      { product_id, qty: 2 },
    ];
    expect(await faults(staff.post('/orders', { items: twice, billing: buyer() }))).toEqual({
      'items.1.qty': 'Only 1 in stock.',
    });
  });

  it('holds stock for a pending order, as the checkout does', async () => {
    const last = [{ product_id: await makeProduct({ stock: 1 }), qty: 1 }];
    const answers = await withOptions({ woocommerce_hold_stock_minutes: '60' }, () =>
      Promise.all([1, 2, 3].map(() => staff.post('/orders', { items: last, billing: buyer() }))),
    );

    expect(answers.map((answer) => answer.status).sort()).toEqual([201, 400, 400]);
  });

  it("keeps a coupon's limits", async () => {
    const [once, each, alone] = await Promise.all([
      makeCoupon({ usage_limit: 1 }),
      makeCoupon({ usage_limit_per_user: 1 }),
      makeCoupon({ individual_use: true }),
    ]);
    const billing = buyer();
    await makeOrder({ items, billing, coupons: [once.toUpperCase(), each] });

    expect(Object.keys(await faults(staff.post('/orders', { items, billing, coupons: [once, each] })))).toEqual([
      'coupons.0',
      'coupons.1',
    ]);
    expect(await faults(staff.post('/orders', { items, billing: buyer(), coupons: [each, alone] }))).toEqual({
      'coupons.1': expect.stringMatching(/cannot be combined/),
    });
  });

  it('offers each bank account as a channel, and mails only the chosen one', async () => {
    const gateways = (await ok(staff.get('/payments'))).items;
    const [first, second] = gateways.find((gateway: any) => gateway.id === 'bacs').channels;
    const bank = (channel: any) => channel.meta.find((fact: any) => fact.label === 'Bank').value;
    const inbox = watchMail();
    const order = await makeOrder({ payment_method: 'bacs', payment_channel: second.id, status: 'on-hold' });

    expect(gateways.map((gateway: any) => gateway.id).sort()).toEqual(['bacs', 'cheque', 'cod']);
    expect(order.payment).toMatchObject({ channel: second.id, facts: second.meta });
    const mail = JSON.stringify(await inbox.waitFor({ to: order.billing.email }));
    expect(mail).toContain(bank(second));
    expect(mail).not.toContain(bank(first));
    expect(
      await faults(
        staff.post('/orders', { items, billing: buyer(), payment_method: 'cod', payment_channel: first.id }),
      ),
    ).toHaveProperty('payment_channel');
  });

  it('registers a member with a set-password link, then links that account', async () => {
    const billing = buyer({ first_name: 'Ines' });
    const inbox = watchMail();
    const first = await makeOrder({ billing, register_as_member: true });
    expect(JSON.stringify(await inbox.waitFor({ to: billing.email }))).toMatch(/action=newaccount/);

    const again = await makeOrder({
      billing: { ...billing, email: billing.email.toUpperCase() },
      register_as_member: true,
    });
    expect(first.customer_id).toBeGreaterThan(0);
    expect(again).toMatchObject({ customer_id: first.customer_id, customer: { order_count: 2 } });
    expect((await ok(staff.get('/customers/search', { email: billing.email }))).items).toMatchObject([
      { id: first.customer_id, billing },
    ]);
  });

  it("leaves a member's saved cart alone", async () => {
    const { userId } = await session('customer');
    const meta = () =>
      sql(
        "SELECT meta_key, meta_value FROM wp_usermeta WHERE user_id = ? AND (meta_key LIKE '%cart%' OR meta_key LIKE 'billing%')",
        [userId],
      );
    await php(
      'update_user_meta($args, "_woocommerce_persistent_cart_1", ["cart" => ["kept"]]); update_user_meta($args, "_woocommerce_load_saved_cart_after_login", 1);',
      userId,
    );
    const before = await meta();

    const order = await makeOrder({ customer_id: userId, payment_method: 'bacs' });
    await ok(staff.post(`/orders/${order.id}/retry-payment`));

    expect(await meta()).toEqual(before);
    await php('delete_user_meta($args, "_woocommerce_persistent_cart_1");', userId);
  });

  it.each(['exception', 'error', 'sql'])('leaves nothing behind when saving fails with an %s', async (name) => {
    allowPhpError(/could not be saved/);
    const input = {
      items,
      billing: buyer(),
      fees: [{ name, amount: '1' }],
      register_as_member: true,
      status: 'processing',
    };
    await withFixture('failing-save', () =>
      withJobsPaused(async () => {
        const before = await rowCounts();
        expect(await refusal(staff.post('/orders', input))).toBe('500 order_not_saved');
        expect(await rowCounts()).toEqual(before);
      }),
    );
  });

  it('makes one order of a double click', async () => {
    const input = { items, billing: buyer() };
    const key = { 'Idempotency-Key': unique() };
    await faults(staff.post('/orders', { ...input, status: 'lost' }, key));

    const orders = await Promise.all([1, 2, 3].map(() => ok(staff.post('/orders', input, key))));

    expect(new Set(orders.map((order) => order.id)).size).toBe(1);
    expect((await ok(staff.get('/orders', { customer: input.billing.email }))).total).toBe(1);
    expect(await refusal(staff.post('/orders', { ...input, customer_note: 'more' }, key))).toBe(
      '409 request_already_done',
    );
  });
});
