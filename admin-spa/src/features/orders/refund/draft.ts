import { compare, isDecimal, isZero, subtract, sum } from '@sdk/decimal';
import type { Order, OrderFee, OrderShippingMethod, RefundInput } from '@sdk/generated/api';
import { __ } from '@sdk/i18n';
import { netTotal, unrefundedQty } from '../detail/figures';

export interface LineDraft {
  /** As typed. A fee or shipping line is "1" when ticked. */
  qty: string;
  /** Replaces what the quantity cost. */
  amount?: string;
}

export type LineDrafts = Record<number, LineDraft>;

type Charge = OrderFee | OrderShippingMethod;

/** What a line cost with tax, less its refunds. It only decides what is offered; the server prices the refund. */
export const unrefunded = (line: Pick<Charge, 'total' | 'tax' | 'refunded'>): string =>
  subtract(sum(line.total, line.tax), line.refunded);

export function refundableLines(order: Order) {
  const charges: Charge[] = [...order.shipping_methods, ...order.fees];
  return {
    items: order.items.filter((item) => unrefundedQty(item) > 0 || compare(unrefunded(item), '0') > 0),
    charges: charges.filter((charge) => !isZero(unrefunded(charge))),
  };
}

export function everything(order: Order): LineDrafts {
  const { items, charges } = refundableLines(order);
  const drafts: LineDrafts = {};
  for (const item of items) drafts[item.id] = { qty: String(unrefundedQty(item)) };
  for (const charge of charges) drafts[charge.id] = { qty: '1' };
  return drafts;
}

export const amountFault = (amount = ''): string | undefined =>
  isDecimal(amount) && compare(amount, '0') >= 0 ? undefined : __('Enter an amount of zero or more.', 'woonoow');

export const lineFault = (draft?: LineDraft): string | undefined =>
  Number(draft?.qty) < 0 ? __('Enter a quantity of zero or more.', 'woonoow') : amountFault(draft?.amount);

/** Null while there is nothing that the server could price. */
export function lineRequest(order: Order, drafts: LineDrafts): RefundInput | null {
  if (Object.values(drafts).some(lineFault)) return null;
  const items = Object.entries(drafts)
    .map(([id, { qty, amount }]) => ({ id: Number(id), qty: Number(qty), amount: amount || undefined }))
    .filter(({ qty, amount = '0' }) => qty > 0 || !isZero(amount));
  if (items.length === 0) return null;
  // After a refund by amount the lines add up to more than is left, and the server shares the rest among them.
  const isAll = JSON.stringify(drafts) === JSON.stringify(everything(order));
  return isAll ? { items, amount: netTotal(order) } : { items };
}

export const amountRequest = (amount: string): RefundInput | null =>
  amountFault(amount) || isZero(amount) ? null : { amount };
