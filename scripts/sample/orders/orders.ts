import type { Product } from '../catalog/catalog.ts';
import type { Customer, Customers } from '../people/customers.ts';
import { Random } from '../random.ts';
import type { Coupon } from '../shop/coupons.ts';
import type { Gateway } from '../shop/payments.ts';
import { fillCart, totalsOf, type Cart, type Shelves, type Totals } from './cart.ts';
import { CHECKOUT_NOTES } from './phrases.ts';
import { pickGateway, tellStory, type Step } from './story.ts';
import { orderTimes } from './times.ts';

export interface Order {
  placed: number;
  key: string;
  cartHash: string;
  customer: Customer;
  cart: Cart;
  totals: Totals;
  gateway: Gateway;
  /** What a card payment gets if it succeeds. */
  transactionId: string;
  note: string;
  steps: Step[];
}

export interface Plan {
  seed: number;
  count: number;
  now: number;
  products: Product[];
  coupons: Coupon[];
  customers: Customers;
}

/** Oldest first, one at a time. */
export function* makeOrders({ seed, count, now, products, coupons, customers }: Plan): Generator<Order> {
  const shelves: Shelves = { products: products.map((product) => [product, product.appeal]), coupons, now };
  let index = 0;
  for (const placed of orderTimes(seed, count, now)) {
    const random = new Random(seed, 'order', index++);
    const customer = customers.nextBuyer(random, placed);
    const cart = fillCart(random, shelves, customer.address, placed);
    const gateway = pickGateway(random, cart);
    yield {
      placed,
      customer,
      cart,
      gateway,
      key: `wc_order_${random.token(13)}`,
      cartHash: random.token(32, '0123456789abcdef'),
      totals: totalsOf(cart),
      transactionId: gateway === 'stripe' ? `ch_${random.token(24)}` : '',
      note: cart.delivery && random.chance(0.12) ? random.pick(CHECKOUT_NOTES) : '',
      steps: tellStory(random, cart, gateway, placed).filter((step) => step.at <= now),
    };
  }
}
