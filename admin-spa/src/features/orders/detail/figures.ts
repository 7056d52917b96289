import { compare, isZero, negate, subtract, sum } from '@sdk/decimal';
import type { OrderDocument, OrderItem, OrderTaxLine } from '@sdk/generated/api';
import { __, formatNumber, sprintf } from '@sdk/i18n';

export interface TotalRow {
  label: string;
  detail?: string;
  amount: string;
}

/** What a line cost before discounts, with or without tax as the customer saw it. */
export const lineAmount = (order: OrderDocument, item: OrderItem): string =>
  order.prices_include_tax ? sum(item.subtotal, item.subtotal_tax) : item.subtotal;

export const netTotal = ({ totals }: OrderDocument): string => subtract(totals.total, totals.refunded);

export const hasRefunds = ({ totals }: OrderDocument): boolean => compare(totals.refunded, '0') > 0;

export const awaitsPayment = (order: OrderDocument): boolean =>
  order.date_paid === null &&
  compare(netTotal(order), '0') > 0 &&
  !['completed', 'cancelled', 'refunded', 'trash'].includes(order.status);

export const unrefundedQty = (item: OrderItem): number => Math.max(0, item.qty - item.qty_refunded);

export const unshippedQty = (item: OrderItem): number =>
  item.virtual ? 0 : Math.max(0, unrefundedQty(item) - item.qty_shipped);

/** An order without a shipping address goes to the billing address. */
export function destination(order: OrderDocument): { lines: string[]; phone: string } {
  const lines = order.shipping.address_1 || order.shipping.city ? order.shipping_lines : order.billing_lines;
  return { lines, phone: order.shipping.phone || order.billing.phone };
}

function taxRow({ label, rate, amount }: OrderTaxLine): TotalRow {
  /* translators: %s: a number. */
  const percent = rate === null ? undefined : sprintf(__('%s%%', 'woonoow'), formatNumber(Number(rate)));
  return { label, detail: percent, amount };
}

/** The rows that add up to the total, and the taxes that are already part of them. */
export function totalRows(order: OrderDocument): { rows: TotalRow[]; included: TotalRow[] } {
  const { totals, items, prices_include_tax: withTax } = order;
  const charged = (line: { total: string; tax: string }) => (withTax ? sum(line.total, line.tax) : line.total);
  const subtotal = withTax ? sum(...items.map((item) => lineAmount(order, item))) : totals.subtotal;
  const discount = withTax ? subtract(subtotal, sum(...items.map(charged))) : totals.discount;
  const codes = order.coupons.map(({ code }) => code).join(', ');

  const rows: TotalRow[] = [{ label: __('Subtotal', 'woonoow'), amount: subtotal }];
  if (codes || !isZero(totals.discount)) {
    rows.push({ label: __('Discount', 'woonoow'), detail: codes, amount: negate(discount) });
  }
  rows.push(...order.fees.map((fee) => ({ label: fee.name, amount: charged(fee) })));
  const shipping = __('Shipping', 'woonoow');
  rows.push(...order.shipping_methods.map((line) => ({ label: shipping, detail: line.name, amount: charged(line) })));

  // Imported orders can have these totals without the lines behind them.
  if (order.shipping_methods.length === 0 && !isZero(totals.shipping)) {
    rows.push({ label: shipping, amount: totals.shipping });
  }
  const taxes = order.taxes.map(taxRow);
  if (taxes.length === 0 && !isZero(totals.tax)) taxes.push({ label: __('Tax', 'woonoow'), amount: totals.tax });

  return withTax ? { rows, included: taxes } : { rows: [...rows, ...taxes], included: [] };
}

/* translators: %s: the name of a tax, such as VAT. */
export const includedLabel = ({ label }: TotalRow): string => sprintf(__('Includes %s', 'woonoow'), label);
