import type { Offer } from '../catalog/catalog.ts';
import { sum } from '../money.ts';
import type { Coupon } from '../shop/coupons.ts';

export interface CartLine {
  offer: Offer;
  quantity: number;
  unitPrice: number;
  discount: number;
}

export const subtotalOf = (line: CartLine): number => line.unitPrice * line.quantity;

const covers = (coupon: Coupon, line: CartLine): boolean =>
  !coupon.category || coupon.category === line.offer.product.category;

export const accepts = (coupon: Coupon, lines: CartLine[], time: number): boolean =>
  time >= coupon.from &&
  time < (coupon.expires ?? Infinity) &&
  sum(lines, subtotalOf) >= (coupon.minimum ?? 0) &&
  lines.some((line) => covers(coupon, line));

/** Sets each line's discount. As in WooCommerce, shares round down and the spare cents go to the dearest units. */
export function applyCoupon(coupon: Coupon, cart: CartLine[]): void {
  const lines = cart.filter((line) => covers(coupon, line)).sort((a, b) => b.unitPrice - a.unitPrice);
  const take = (line: CartLine, cents: number): number => {
    const taken = Math.min(cents, subtotalOf(line) - line.discount);
    line.discount += taken;
    return taken;
  };
  const takePerUnit = (cents: number): number => sum(lines, (line) => take(line, cents * line.quantity));

  let rest = 0;
  if (coupon.type === 'fixed_product') {
    takePerUnit(coupon.amount * 100);
  } else if (coupon.type === 'percent') {
    // WooCommerce rounds a discount's half cent down.
    rest = Math.floor((sum(lines, subtotalOf) * coupon.amount + 49) / 100);
    rest -= sum(lines, (line) => take(line, Math.floor((subtotalOf(line) * coupon.amount) / 100)));
  } else {
    rest = coupon.amount * 100;
    rest -= takePerUnit(Math.floor(rest / sum(lines, (line) => line.quantity)));
  }
  for (const line of lines) rest -= take(line, Math.min(rest, line.quantity));
}
