import { addMeta, type Meta } from '../db/writer.ts';
import { dollars, microDollars, price, sum, toCents } from '../money.ts';
import type { Site } from '../site.ts';
import { taxCode, type TaxRate } from '../shop/tax.ts';
import { slugify } from '../text.ts';
import { taxOn, totalOf, type Cart } from './cart.ts';
import { subtotalOf, type CartLine } from './discounts.ts';
import type { Order } from './orders.ts';
import type { Outcome } from './outcome.ts';
import type { Refund } from './story.ts';

/** The order item that each part of a cart became. */
export type ItemIds = Map<CartLine | 'fee' | 'shipping', number>;

/** Written by hand because it runs millions of times. Amounts are ASCII, so length is bytes. */
function taxData(rate: TaxRate | undefined, total: string, subtotal?: string): string {
  const byRate = (amount: string): string => (rate ? `a:1:{i:${rate.id};s:${amount.length}:"${amount}";}` : 'a:0:{}');
  return subtotal === undefined
    ? `a:1:{s:5:"total";${byRate(total)}}`
    : `a:2:{s:5:"total";${byRate(total)}s:8:"subtotal";${byRate(subtotal)}}`;
}

function addItem(site: Site, orderId: number, type: string, name: string, ...meta: Meta[]): number {
  const id = site.ids.item.next();
  site.sink.add('woocommerce_order_items', {
    order_item_id: id,
    order_item_name: name,
    order_item_type: type,
    order_id: orderId,
  });
  for (const part of meta) addMeta(site.sink, 'woocommerce_order_itemmeta', id, part);
  return id;
}

const productMeta = ({ offer }: CartLine, quantity: number): Meta => ({
  _product_id: offer.product.id,
  _variation_id: offer.variationId,
  _qty: quantity,
  _tax_class: '',
});

const taxMeta = (rate: TaxRate, cartTax: string, shippingTax: number): Meta => ({
  rate_id: rate.id,
  label: rate.name,
  compound: '',
  tax_amount: cartTax,
  shipping_tax_amount: dollars(shippingTax),
  rate_percent: rate.basisPoints / 100,
});

const shippingRate = (cart: Cart): TaxRate | undefined =>
  cart.rate?.onShipping && cart.delivery?.method.cost ? cart.rate : undefined;

export function addOrderItems(site: Site, id: number, { cart, totals }: Order, outcome: Outcome): ItemIds {
  const { lines, fee, delivery, rate, coupon } = cart;
  const ids: ItemIds = new Map();
  const roundedTax = (cents: number): string => dollars(toCents(taxOn(cart, cents)));
  const exactTax = (cents: number): string => microDollars(taxOn(cart, cents));

  for (const line of lines) {
    const [subtotal, total, restocked] = [subtotalOf(line), totalOf(line), outcome.restocked.get(line)];
    const meta: Meta = {
      _line_subtotal: dollars(subtotal),
      _line_subtotal_tax: roundedTax(subtotal),
      _line_total: dollars(total),
      _line_tax: roundedTax(total),
      _line_tax_data: taxData(rate, exactTax(total), exactTax(subtotal)),
    };
    for (const [attribute, value] of line.offer.choices) meta[attribute] = slugify(value);
    if (outcome.sold && line.offer.stock !== null) meta._reduced_stock = line.quantity - (restocked ?? 0);
    meta._restock_refunded_items = restocked;
    ids.set(line, addItem(site, id, 'line_item', line.offer.name, productMeta(line, line.quantity), meta));
  }
  if (fee) {
    const meta = {
      _fee_amount: dollars(fee.amount),
      _tax_class: '',
      _tax_status: 'taxable',
      _line_total: dollars(fee.amount),
      _line_tax: roundedTax(fee.amount),
      _line_tax_data: taxData(rate, exactTax(fee.amount)),
    };
    ids.set('fee', addItem(site, id, 'fee', fee.name, meta));
  }
  if (delivery) {
    const { kind, instance, title, cost } = delivery.method;
    const packed = lines
      .filter(({ offer }) => offer.product.weight)
      .map(({ offer, quantity }) => `${offer.name} &times; ${quantity}`);
    const meta = {
      method_id: kind,
      instance_id: instance,
      cost: cost ? price(cost) : 0,
      total_tax: dollars(totals.shippingTax),
      taxes: taxData(shippingRate(cart), microDollars(totals.exactShippingTax)),
      Items: packed.join(', '),
    };
    ids.set('shipping', addItem(site, id, 'shipping', title, meta));
  }
  if (rate) addItem(site, id, 'tax', taxCode(rate), taxMeta(rate, microDollars(totals.taxLine), totals.shippingTax));
  if (coupon) {
    const info = [
      coupon.id,
      coupon.code,
      coupon.type === 'fixed_cart' ? null : coupon.type,
      coupon.amount,
      ...(coupon.freeShipping ? [true] : []),
    ];
    addItem(site, id, 'coupon', coupon.code, {
      discount_amount: dollars(totals.discount),
      discount_amount_tax: roundedTax(totals.discount),
      coupon_info: JSON.stringify(info),
    });
  }
  return ids;
}

/** What a refund returns of tax and shipping, in positive cents. */
export function refundedParts({ cart, totals }: Order, refund: Refund) {
  if (refund.withCharges) return totals;
  return { cartTax: cart.rate ? sum(refund.lines, (line) => line.tax) : 0, shipping: 0, shippingTax: 0 };
}

export function addRefundItems(site: Site, id: number, order: Order, refund: Refund, original: ItemIds): ItemIds {
  const { fee, delivery, rate } = order.cart;
  const parts = refundedParts(order, refund);
  const ids: ItemIds = new Map();
  for (const { line, quantity, net, tax } of refund.lines) {
    const [total, lineTax] = [dollars(-net), dollars(-tax)];
    const meta = {
      _line_subtotal: total,
      _line_subtotal_tax: lineTax,
      _line_total: total,
      _line_tax: lineTax,
      _line_tax_data: taxData(rate, lineTax, lineTax),
      _refunded_item_id: original.get(line),
    };
    ids.set(line, addItem(site, id, 'line_item', line.offer.name, productMeta(line, -quantity), meta));
  }
  if (refund.withCharges && fee) {
    const tax = dollars(-toCents(taxOn(order.cart, fee.amount)));
    addItem(site, id, 'fee', fee.name, {
      _fee_amount: dollars(fee.amount),
      _tax_class: '',
      _tax_status: 'taxable',
      _line_total: dollars(-fee.amount),
      _line_tax: tax,
      _line_tax_data: taxData(rate, tax),
      _refunded_item_id: original.get('fee'),
    });
  }
  if (delivery && parts.shipping) {
    const { kind, instance, title } = delivery.method;
    const tax = dollars(-parts.shippingTax);
    addItem(site, id, 'shipping', title, {
      method_id: kind,
      instance_id: instance,
      cost: dollars(-parts.shipping),
      total_tax: tax,
      taxes: taxData(shippingRate(order.cart), tax),
      _refunded_item_id: original.get('shipping'),
    });
  }
  if (rate && refund.lines.length)
    addItem(site, id, 'tax', taxCode(rate), taxMeta(rate, dollars(-parts.cartTax), -parts.shippingTax));
  return ids;
}
