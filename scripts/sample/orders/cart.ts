import { SALE_DAYS, type Product } from '../catalog/catalog.ts';
import { DAY } from '../clock.ts';
import { MICROS_PER_CENT, sum, toCents } from '../money.ts';
import { friendOf, type Address } from '../people/person.ts';
import type { Random, Weighted } from '../random.ts';
import type { Coupon } from '../shop/coupons.ts';
import { offeredMethods, type ShippingMethod } from '../shop/shipping.ts';
import { taxRateFor, type TaxRate } from '../shop/tax.ts';
import { accepts, applyCoupon, subtotalOf, type CartLine } from './discounts.ts';

export interface Shelves {
  products: Weighted<Product>;
  coupons: Coupon[];
  now: number;
}

export interface Cart {
  lines: CartLine[];
  coupon?: Coupon;
  fee?: { name: string; amount: number };
  /** Absent when every line is virtual. */
  delivery?: { address: Address; method: ShippingMethod };
  rate?: TaxRate;
}

const LINE_COUNTS: Weighted<number> = [
  [1, 44],
  [2, 31],
  [3, 15],
  [4, 7],
  [6, 3],
];
const QUANTITIES: Weighted<number> = [
  [1, 76],
  [2, 16],
  [3, 4],
  [4, 3],
  [6, 1],
];
const GIFT_WRAP = { name: 'Gift wrapping', amount: 450 };

export const totalOf = (line: CartLine): number => subtotalOf(line) - line.discount;

/** Unrounded, in micros. */
export const taxOn = (cart: Cart, cents: number): number => cents * (cart.rate?.basisPoints ?? 0);

export function totalsOf(cart: Cart) {
  const amounts = [...cart.lines.map(totalOf), cart.fee?.amount ?? 0];
  const shipping = cart.delivery?.method.cost ?? 0;
  const exactShippingTax = cart.rate?.onShipping ? taxOn(cart, shipping) : 0;
  const net = sum(amounts, (cents) => cents);
  const cartTax = sum(amounts, (cents) => toCents(taxOn(cart, cents)));
  // WooCommerce's tax line adds up rounded taxes on goods and an unrounded tax on the fee.
  const taxLine =
    sum(cart.lines, (line) => toCents(taxOn(cart, totalOf(line)))) * MICROS_PER_CENT +
    taxOn(cart, cart.fee?.amount ?? 0);
  const shippingTax = toCents(exactShippingTax);
  const discount = sum(cart.lines, (line) => line.discount);
  return {
    discount,
    shipping,
    cartTax,
    taxLine,
    shippingTax,
    exactShippingTax,
    total: net + shipping + cartTax + shippingTax,
  };
}
export type Totals = ReturnType<typeof totalsOf>;

function pickLines(random: Random, shelves: Shelves, time: number): CartLine[] {
  const products = new Set(
    Array.from({ length: random.weighted(LINE_COUNTS) }, () => random.weighted(shelves.products)),
  );
  const saleIsOn = time > shelves.now - SALE_DAYS * DAY;
  return [...products].map((product) => {
    const offer = random.pick(product.offers);
    const unitPrice = (saleIsOn && offer.salePrice) || offer.regularPrice;
    return {
      offer,
      unitPrice,
      quantity: product.weight && unitPrice < 6000 ? random.weighted(QUANTITIES) : 1,
      discount: 0,
    };
  });
}

export function fillCart(random: Random, shelves: Shelves, billing: Address, time: number): Cart {
  const lines = pickLines(random, shelves, time);
  const physical = lines.some((line) => line.offer.product.weight);
  const gift = physical && random.chance(0.08);
  const address = gift ? friendOf(random, billing) : billing;
  const cart: Cart = { lines, rate: taxRateFor(address) };

  if (random.chance(0.2)) {
    const canShipFree = physical && offeredMethods(address, 0, true).some(({ kind }) => kind === 'free_shipping');
    const usable = shelves.coupons.filter(
      (coupon) => accepts(coupon, lines, time) && (canShipFree || !coupon.freeShipping),
    );
    cart.coupon = random.weighted(usable.map((coupon) => [coupon, coupon.appeal]));
    applyCoupon(cart.coupon, lines);
  }
  if (gift && random.chance(0.5)) cart.fee = GIFT_WRAP;
  if (physical) {
    const methods = offeredMethods(address, sum(lines, totalOf), cart.coupon?.freeShipping ?? false);
    cart.delivery = { address, method: random.weighted(methods.map((method) => [method, method.appeal])) };
  }
  return cart;
}
