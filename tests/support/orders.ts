// Makes products, coupons and orders for tests. All of it needs WooCommerce.
import { randomBytes } from 'node:crypto';
import { api, ok } from './api.ts';
import { php } from './store.ts';

/** A word that nothing else in the store has. */
export const unique = (prefix = 'q') =>
  prefix + [...randomBytes(7)].map((byte) => String.fromCharCode(97 + (byte % 26))).join('');

/** The sample store taxes California at 7.25% and the United Kingdom at 20%, and no other place. */
export const places = {
  california: { address_1: '12 Alder Street', city: 'Oakland', state: 'CA', postcode: '94607', country: 'US' },
  texas: { address_1: '7 Pecan Lane', city: 'Austin', state: 'TX', postcode: '78701', country: 'US' },
  london: { address_1: '4 Quince Row', city: 'London', state: '', postcode: 'N1 9GU', country: 'GB' },
};

/** Options that put the store in the United Kingdom, with 20% tax included in its prices. */
export const pricesIncludeVat = { woocommerce_prices_include_tax: 'yes', woocommerce_default_country: 'GB' };

export const buyer = (fields: Record<string, string> = {}) => ({
  first_name: 'Test',
  last_name: 'Buyer',
  email: `${unique()}@example.org`,
  ...places.texas,
  ...fields,
});

/** Takes WC_Product properties, and `stock` as a short form. */
export function makeProduct({ stock, ...props }: Record<string, unknown> = {}): Promise<number> {
  const counted = stock === undefined ? {} : { manage_stock: true, stock_quantity: stock };
  return php('$product = new WC_Product_Simple(); $product->set_props($args); return $product->save();', {
    name: unique('Ware '),
    regular_price: '10',
    catalog_visibility: 'hidden',
    ...counted,
    ...props,
  });
}

/** Takes WC_Coupon properties, and returns the code. */
export async function makeCoupon(props: Record<string, unknown> = {}): Promise<string> {
  const code = unique();
  await php('$coupon = new WC_Coupon(); $coupon->set_props($args); $coupon->save();', {
    code,
    discount_type: 'percent',
    amount: '10',
    ...props,
  });
  return code;
}

export const productId = (sku: string) => php<number>('return wc_get_product_id_by_sku($args);', sku);
export const stockOf = (id: number) => php<number>('return wc_get_product($args)->get_stock_quantity();', id);

let anyProduct: Promise<number> | undefined;

/** Posts to /orders, by default one item of 10.00 for an untaxed guest, and returns the order. */
export async function makeOrder(input: Record<string, unknown> = {}): Promise<any> {
  const items = input.items ?? [{ product_id: await (anyProduct ??= makeProduct()), qty: 1 }];
  return ok(api().post('/orders', { billing: buyer(), ...input, items }));
}

/** Runs PHP on an order, as `$order`, the way another plugin would. */
export const onOrder = <T = any>(id: number, code: string) => php<T>(`$order = wc_get_order($args); ${code}`, id);
