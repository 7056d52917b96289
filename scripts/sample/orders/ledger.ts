import type { Customers } from '../people/customers.ts';
import type { Site } from '../site.ts';
import { addOrder } from './order-rows.ts';
import type { Order } from './orders.ts';
import { Outcome, Stockroom } from './outcome.ts';

/** Writes orders, oldest first, and keeps the running figures that products, coupons and customers show. */
export class Ledger {
  private readonly stockroom = new Stockroom();
  private readonly tallies = new Map<number, number>();

  constructor(
    private readonly site: Site,
    private readonly customers: Customers,
  ) {}

  /** Returns the order's ID. */
  enter(order: Order): number {
    const { customer, cart } = order;
    const outcome = new Outcome(order, this.stockroom);
    const id = addOrder(this.site, order, outcome, this.customers.activity(customer).counted);
    this.customers.record(customer, { counted: outcome.counted, paying: outcome.completed !== undefined });
    if (outcome.sold) for (const { offer, quantity } of cart.lines) this.count(offer.product.id, quantity);
    if (cart.coupon && outcome.couponCounted) this.count(cart.coupon.id, 1);
    return id;
  }

  /** Units sold of a product, or uses of a coupon. */
  tally(postId: number): number {
    return this.tallies.get(postId) ?? 0;
  }

  private count(postId: number, amount: number): void {
    this.tallies.set(postId, this.tally(postId) + amount);
  }
}
