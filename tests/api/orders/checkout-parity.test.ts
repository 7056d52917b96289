import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, ok } from '../../support/api.ts';
import { checkOut, type Cart } from '../../support/checkout.ts';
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
import { activateFixture, deactivateFixture, needsWooCommerce, withOptions } from '../../support/store.ts';

/** Every amount as WooCommerce stores it, unrounded. */
const amounts = (id: number) =>
  onOrder(
    id,
    `$pick = fn ($data, $keys) => array_intersect_key($data, array_flip($keys));
    $lines = array_map(fn ($line) => [$line->get_type(), $line->get_name(), $pick($line->get_data(), [
      'quantity', 'subtotal', 'subtotal_tax', 'total', 'total_tax', 'taxes', 'method_id', 'instance_id',
      'rate_id', 'rate_percent', 'tax_total', 'shipping_tax_total', 'discount', 'discount_tax',
    ])], $order->get_items(['line_item', 'fee', 'shipping', 'tax', 'coupon']));
    return [array_values($lines), $pick($order->get_data(), [
      'status', 'prices_include_tax', 'discount_total', 'discount_tax', 'shipping_total', 'shipping_tax', 'cart_tax', 'total', 'total_tax',
    ])];`,
  );

const SETTINGS = {
  'excluding tax': {},
  'including tax': pricesIncludeVat,
  'including tax, rounded at the subtotal': { ...pricesIncludeVat, woocommerce_tax_round_at_subtotal: 'yes' },
};

describe('an order made by staff, against the same cart through the checkout', needsWooCommerce, () => {
  let counted: number;
  let carts: Record<string, Cart>;

  beforeAll(async () => {
    await activateFixture('cart-fee');
    counted = await makeProduct({ regular_price: '9.99', stock: 1000 });
    const sale = await makeProduct({ regular_price: '50', sale_price: '33.33' });
    const untaxed = await makeProduct({ regular_price: '4.45', tax_status: 'none', virtual: true });
    const coupons = [
      await makeCoupon({ discount_type: 'fixed_cart', amount: '5' }),
      await makeCoupon({ amount: '12.5' }),
    ];
    const items = [
      { product_id: counted, qty: 3 },
      { product_id: sale, qty: 1 },
      { product_id: untaxed, qty: 7 },
    ];
    carts = {
      'two coupons, to London': {
        items,
        coupons,
        billing: buyer(places.london),
        shipping_method: 'flat_rate:8',
        payment_method: 'bacs',
      },
      "another plugin's fee, to California": {
        items,
        coupons: coupons.slice(1),
        billing: buyer(places.california),
        shipping_method: 'flat_rate:1',
        payment_method: 'cod',
      },
      'local pickup': {
        items,
        billing: buyer(places.california),
        shipping_method: 'local_pickup:3',
        payment_method: 'bacs',
      },
      'no tax, to Texas': { items, coupons, billing: buyer(), shipping_method: 'flat_rate:5', payment_method: 'bacs' },
    };
  });
  afterAll(() => deactivateFixture('cart-fee'));

  it.each(Object.entries(SETTINGS))(
    'has the same lines, totals and stock effect with prices %s',
    { timeout: 180_000 },
    async (_, options) => {
      await withOptions(options, async () => {
        for (const [name, cart] of Object.entries(carts)) {
          const stock = await stockOf(counted);
          const expected = await amounts(await checkOut(cart));
          const order = await makeOrder({ ...cart, status: expected[1].status });

          expect(await amounts(order.id), name).toEqual(expected);
          expect(await stockOf(counted), name).toBe(stock - 6);

          // Pricing the stored lines again must not move a cent.
          const again = await ok(api().post('/orders/preview', { order_id: order.id }));
          expect(again, name).toMatchObject({ totals: order.totals, taxes: order.taxes, errors: {} });
        }
      });
    },
  );
});
