import { local, utc } from '../clock.ts';
import { dollars, MICROS_PER_CENT, microDollars, sum, toCents } from '../money.ts';
import type { Site } from '../site.ts';
import { taxOn, totalOf } from './cart.ts';
import { refundedParts, type ItemIds } from './item-rows.ts';
import type { Order } from './orders.ts';
import type { Outcome } from './outcome.ts';
import type { Refund, RefundLine } from './story.ts';

/** An order or a refund as WooCommerce Analytics sees it. Amounts are positive; `sign` turns a refund's around. */
interface Entry {
  id: number;
  parentId: number;
  sign: 1 | -1;
  at: number;
  paid?: number;
  completed?: number;
  returning: number | null;
  total: number;
  shipping: number;
  cartTax: number;
  shippingTax: number;
  /** In micros. */
  exactCartTax: number;
  lines: RefundLine[];
  itemIds: ItemIds;
}

function addEntry({ sink }: Site, { cart, customer }: Order, outcome: Outcome, entry: Entry): void {
  const { id, sign, shipping, shippingTax } = entry;
  const date = local(entry.at);
  const cents = (amount: number): string => dollars(sign * amount);
  const micros = (amount: number): string => microDollars(sign * Math.round(amount));
  const units = sum(entry.lines, (line) => line.quantity);
  const tax = entry.cartTax + shippingTax;

  sink.add('wc_order_stats', {
    order_id: id,
    parent_id: entry.parentId,
    date_created: date,
    date_created_gmt: utc(entry.at),
    date_paid: entry.paid ? local(entry.paid) : null,
    date_completed: entry.completed ? local(entry.completed) : null,
    num_items_sold: sign * units,
    total_sales: cents(entry.total),
    tax_total: cents(tax),
    shipping_total: cents(shipping),
    net_total: cents(entry.total - tax - shipping),
    returning_customer: entry.returning,
    status: `wc-${outcome.status}`,
    customer_id: customer.reportId,
  });
  for (const { line, quantity, net, tax: lineTax } of entry.lines) {
    const share = (amount: number): number => (amount * MICROS_PER_CENT * quantity) / units;
    sink.add('wc_order_product_lookup', {
      order_item_id: entry.itemIds.get(line) ?? null,
      order_id: id,
      product_id: line.offer.product.id,
      variation_id: line.offer.variationId,
      customer_id: customer.reportId,
      date_created: date,
      product_qty: sign * quantity,
      product_net_revenue: cents(net),
      product_gross_revenue: micros((net + lineTax) * MICROS_PER_CENT + share(shipping + shippingTax)),
      coupon_amount: dollars(sign > 0 ? line.discount : 0),
      tax_amount: cents(lineTax),
      shipping_amount: micros(share(shipping)),
      shipping_tax_amount: micros(share(shippingTax)),
    });
  }
  if (cart.rate && entry.lines.length) {
    sink.add('wc_order_tax_lookup', {
      order_id: id,
      tax_rate_id: cart.rate.id,
      date_created: date,
      shipping_tax: cents(shippingTax),
      order_tax: micros(entry.exactCartTax),
      total_tax: micros(entry.exactCartTax + shippingTax * MICROS_PER_CENT),
    });
  }
}

export function reportOrder(
  site: Site,
  id: number,
  order: Order,
  outcome: Outcome,
  itemIds: ItemIds,
  returning: boolean,
): void {
  const { cart, totals, placed } = order;
  const lines = cart.lines.map((line) => ({
    line,
    quantity: line.quantity,
    net: totalOf(line),
    tax: toCents(taxOn(cart, totalOf(line))),
  }));
  addEntry(site, order, outcome, {
    id,
    parentId: 0,
    sign: 1,
    at: placed,
    paid: outcome.paid,
    completed: outcome.completed,
    returning: Number(returning),
    total: totals.total,
    shipping: totals.shipping,
    cartTax: totals.cartTax,
    shippingTax: totals.shippingTax,
    exactCartTax: totals.taxLine,
    lines,
    itemIds,
  });
  if (cart.coupon) {
    site.sink.add('wc_order_coupon_lookup', {
      order_id: id,
      coupon_id: cart.coupon.id,
      date_created: local(placed),
      discount_amount: dollars(totals.discount),
    });
  }
}

export function reportRefund(
  site: Site,
  id: number,
  parentId: number,
  order: Order,
  outcome: Outcome,
  refund: Refund,
  itemIds: ItemIds,
): void {
  const { cartTax, shipping, shippingTax } = refundedParts(order, refund);
  const { at, amount, lines } = refund;
  addEntry(site, order, outcome, {
    id,
    parentId,
    sign: -1,
    at,
    paid: at,
    completed: at,
    returning: null,
    total: amount,
    shipping,
    cartTax,
    shippingTax,
    exactCartTax: cartTax * MICROS_PER_CENT,
    lines,
    itemIds,
  });
}
