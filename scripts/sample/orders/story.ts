import { DAY, HOUR, MINUTE } from '../clock.ts';
import { toCents } from '../money.ts';
import type { Random, Weighted } from '../random.ts';
import type { Gateway } from '../shop/payments.ts';
import { taxOn, totalOf, totalsOf, type Cart } from './cart.ts';
import type { CartLine } from './discounts.ts';
import { GOODWILL_REASONS, NOTES_TO_CUSTOMER, PRIVATE_NOTES, RETURN_REASONS } from './phrases.ts';

export type Status = 'pending' | 'on-hold' | 'processing' | 'completed' | 'cancelled' | 'failed' | 'refunded';

/** Positive cents. */
export interface RefundLine {
  line: CartLine;
  quantity: number;
  net: number;
  tax: number;
}

export interface Refund {
  kind: 'refund';
  at: number;
  amount: number;
  reason: string;
  /** Empty for a bare amount. */
  lines: RefundLine[];
  /** Also returns shipping and fees. */
  withCharges: boolean;
  restock: boolean;
  /** Made by WooCommerce, because the status was set to Refunded. */
  automatic?: true;
}

export type Step =
  | { kind: 'status'; at: number; to: Status; by: 'gateway' | 'staff' }
  | { kind: 'note'; at: number; text: string; toCustomer: boolean }
  | Refund;

export const needsWork = (cart: Cart): boolean => cart.lines.some((line) => !line.offer.product.downloadId);

export function pickGateway(random: Random, cart: Cart): Gateway {
  const domestic = cart.delivery?.address.country === 'US' && cart.lines.every((line) => line.offer.product.weight);
  const gateways: Weighted<Gateway> = [
    ['stripe', 45],
    ['bacs', 33],
    ['cod', domestic ? 26 : 0],
    ['cheque', domestic ? 10 : 0],
  ];
  return random.weighted(gateways);
}

function refundLine(cart: Cart, line: CartLine, quantity: number): RefundLine {
  const net = Math.round((totalOf(line) * quantity) / line.quantity);
  return { line, quantity, net, tax: toCents(taxOn(cart, net)) };
}

function afterSale(random: Random, cart: Cart, at: number): Step[] {
  const { total } = totalsOf(cart);
  const refund: Refund = {
    kind: 'refund',
    at,
    amount: total,
    reason: random.pick(RETURN_REASONS),
    lines: [],
    withCharges: false,
    restock: false,
  };
  const restock = refund.reason !== 'Arrived damaged';
  const luck = random.next();
  if (luck < 0.022) {
    const line = refundLine(cart, random.pick(cart.lines), 1);
    return [{ ...refund, amount: line.net + line.tax, lines: [line], restock }];
  }
  if (luck < 0.036) {
    const amount = Math.min(random.pick([500, 750, 1000, 1500]), Math.floor(total / 2));
    return [{ ...refund, amount, reason: random.pick(GOODWILL_REASONS) }];
  }
  if (luck < 0.052)
    return [
      { ...refund, lines: cart.lines.map((line) => refundLine(cart, line, line.quantity)), withCharges: true, restock },
    ];
  return luck < 0.06 ? [{ kind: 'status', at, to: 'refunded', by: 'staff' }] : [];
}

/** All that will ever happen to an order. Cutting it off at the present gives young orders their open statuses. */
export function tellStory(random: Random, cart: Cart, gateway: Gateway, placed: number): Step[] {
  const steps: Step[] = [];
  let at = placed;
  const after = (least: number, most: number): number => (at += random.int(least, most));
  const move = (to: Status, by: 'gateway' | 'staff', least: number, most: number): Step[] => {
    steps.push({ kind: 'status', at: after(least, most), to, by });
    return steps;
  };

  if (random.chance(0.035)) return random.chance(0.2) ? steps : move('cancelled', 'staff', 10 * DAY, 30 * DAY);
  if (gateway === 'stripe') {
    if (random.chance(0.05)) return move('failed', 'gateway', 2, 20);
    move(needsWork(cart) ? 'processing' : 'completed', 'gateway', 2, 20);
  } else if (gateway === 'cod') {
    move('processing', 'gateway', 0, 1);
  } else {
    move('on-hold', 'gateway', 0, 1);
    if (random.chance(0.06)) return move('cancelled', 'staff', 10 * DAY, 21 * DAY);
    move('processing', 'staff', 4 * HOUR, (gateway === 'cheque' ? 7 : 3) * DAY);
  }

  if (needsWork(cart) || gateway !== 'stripe') {
    if (random.chance(0.1)) {
      const toCustomer = random.chance(0.5);
      steps.push({
        kind: 'note',
        at: after(10 * MINUTE, 3 * HOUR),
        text: random.pick(toCustomer ? NOTES_TO_CUSTOMER : PRIVATE_NOTES),
        toCustomer,
      });
    }
    move('completed', 'staff', 2 * HOUR, (random.chance(0.2) ? 8 : 2) * DAY);
  }
  return cart.delivery ? [...steps, ...afterSale(random, cart, after(2 * DAY, 14 * DAY))] : steps;
}
