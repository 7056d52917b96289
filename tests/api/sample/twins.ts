// Describes sample data as the input that WooCommerce needs to write its twin, and makes the two comparable.
import { SALE_DAYS, type Offer, type Product } from '../../../scripts/sample/catalog/catalog.ts';
import { DAY } from '../../../scripts/sample/clock.ts';
import { price } from '../../../scripts/sample/money.ts';
import type { Order } from '../../../scripts/sample/orders/orders.ts';
import type { Coupon } from '../../../scripts/sample/shop/coupons.ts';

const prefixed = (prefix: string, fields: object) =>
  Object.fromEntries(Object.entries(fields).map(([name, value]) => [`${prefix}_${name}`, value]));

/** Holds no price, discount or tax: WooCommerce works those out. */
export function checkoutInput({ cart, customer, ...order }: Order, now: number) {
  const { delivery } = cart;
  return {
    key: order.key,
    member: customer.member,
    ip: customer.ip,
    browser: customer.browser,
    transactionId: order.transactionId,
    saleIsOn: order.placed > now - SALE_DAYS * DAY,
    lines: cart.lines.map(({ offer, quantity }) => ({ sku: offer.sku, quantity })),
    coupon: cart.coupon?.code,
    fee: cart.fee,
    form: {
      ...prefixed('billing', { ...customer.address, email: customer.email, phone: customer.phone }),
      ...(delivery && {
        ...prefixed('shipping', delivery.address),
        ship_to_different_address: '1',
        shipping_method: [`${delivery.method.kind}:${delivery.method.instance}`],
      }),
      payment_method: order.gateway,
      order_comments: order.note,
    },
    steps: order.steps.map((step) => {
      if (step.kind !== 'refund') return step;
      const { lines, ...refund } = step;
      return {
        ...refund,
        quantities: Object.fromEntries(lines.map(({ line, quantity }) => [line.offer.sku, quantity])),
      };
    }),
  };
}

const offerProps = (offer: Offer) => ({
  sku: offer.sku,
  regular_price: price(offer.regularPrice),
  sale_price: offer.salePrice ? price(offer.salePrice) : '',
  manage_stock: offer.stock !== null,
  stock_quantity: offer.stock,
});

export function productInput({ name, sku, blurb, weight, downloadId, category, attributes, offers }: Product) {
  const variable = attributes.length > 0;
  return {
    category,
    attributes,
    props: {
      name,
      sku,
      short_description: blurb,
      weight: weight || '',
      virtual: !weight,
      downloadable: Boolean(downloadId),
      ...(variable ? {} : offerProps(offers[0]!)),
    },
    variations: (variable ? offers : []).map((offer) => ({
      ...offerProps(offer),
      attributes: Object.fromEntries(offer.choices.map(([attribute, value]) => [attribute, value.toLowerCase()])),
    })),
  };
}

export const couponInput = (coupon: Coupon) => ({
  code: coupon.code,
  description: coupon.description,
  discount_type: coupon.type,
  amount: coupon.amount,
  minimum_amount: coupon.minimum ? coupon.minimum / 100 : '',
  free_shipping: coupon.freeShipping ?? false,
  date_expires: coupon.expires ?? null,
  categories: coupon.category ? [coupon.category] : [],
});

const ROW_NUMBERS = new Set(['id', 'comment_ID', 'permission_id']);
const TOKENS = new Set(['order_key', 'cart_hash']);
const POST_IDS = /^(ID|post_parent|comment_post_ID|(parent_)?order_id|(object|parent|product|product_or_parent)_id)$/;

/** Replaces what two honest copies cannot share: IDs (by their order, so links must still agree), keys and times. */
export function comparable(records: any[]): unknown {
  const posts = records.map((record) => (record.post ?? record.posts[0]).ID);
  const items = records.flatMap((record) => record.items ?? []).map((item) => item.order_item_id);
  const nth = (ids: string[], id: string) => (ids.includes(id) ? `#${ids.indexOf(id)}` : id);
  return JSON.parse(JSON.stringify(records), (key, value) => {
    if (typeof value !== 'string') return value;
    // Downloads come after the order, and a fresh copy has had none.
    if (ROW_NUMBERS.has(key) || key === 'download_count') return 'number';
    if (TOKENS.has(key)) return value.replace(/[a-zA-Z0-9]/g, 'x');
    if (POST_IDS.test(key)) return nth(posts, value);
    if (key === 'order_item_id') return nth(items, value);
    return value
      .replace(/^2\d{3}-\d\d-\d\d \d\d:\d\d:\d\d$/, 'time')
      .replace(/(?<=&p=)\d+$/, (id) => nth(posts, id))
      .replace(/(?<=^_refunded_item_id = )\d+/, (id) => nth(items, id))
      .replace(/(\d+)(?:&rarr;| to )(\d+)/g, (_, before, after) => `by ${after - before}`);
  });
}
