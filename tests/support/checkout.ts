// Places an order as a shopper does: over HTTP, through WooCommerce's classic checkout.
import { php, store } from './store.ts';

export interface Cart {
  items: { product_id: number; qty: number }[];
  billing: Record<string, string>;
  coupons?: string[];
  shipping_method?: string;
  payment_method: string;
}

/** Returns the order's ID. */
export async function checkOut(cart: Cart): Promise<number> {
  const jar = new Map<string, string>();
  async function call(action: string, fields: Record<string, string | number> = {}): Promise<string> {
    const response = await fetch(`${store.url}/?wc-ajax=${action}`, {
      method: 'POST',
      headers: { Cookie: [...jar].map((pair) => pair.join('=')).join('; ') },
      body: new URLSearchParams(Object.entries(fields).map(([key, value]) => [key, String(value)])),
    });
    for (const cookie of response.headers.getSetCookie())
      jar.set(...(cookie.split(';')[0]!.split('=') as [string, string]));
    return response.text();
  }

  for (const { product_id, qty } of cart.items) await call('add_to_cart', { product_id, quantity: qty });
  // WooCommerce ties a guest's nonce to their session when the action starts with its name.
  const guest = decodeURIComponent([...jar].find(([name]) => name.startsWith('wp_woocommerce_session'))![1]).split(
    '|',
  )[0];
  const [coupon, review, checkout] = await php(
    `$plain = array_map('wp_create_nonce', ['apply-coupon', 'update-order-review']);
    add_filter('nonce_user_logged_out', fn () => $args, 99);
    return [...$plain, wp_create_nonce('woocommerce-process_checkout')];`,
    guest,
  );
  for (const coupon_code of cart.coupons ?? []) await call('apply_coupon', { coupon_code, security: coupon });

  const { country = '', state = '', postcode = '', city = '', address_1 = '' } = cart.billing;
  const choices = {
    payment_method: cart.payment_method,
    ...(cart.shipping_method && { 'shipping_method[0]': cart.shipping_method }),
  };
  const place = {
    country,
    state,
    postcode,
    city,
    address: address_1,
    s_country: country,
    s_state: state,
    s_postcode: postcode,
    s_city: city,
    s_address: address_1,
  };
  // The form sends this on a new address, and again on each choice.
  for (const extra of [{}, choices]) await call('update_order_review', { security: review, ...place, ...extra });
  const billing = Object.fromEntries(Object.entries(cart.billing).map(([key, value]) => [`billing_${key}`, value]));
  const answer = JSON.parse(
    await call('checkout', { ...billing, ...choices, 'woocommerce-process-checkout-nonce': checkout }),
  );
  if (answer.result !== 'success') throw new Error(`The checkout refused: ${answer.messages}`);
  return answer.order_id;
}
