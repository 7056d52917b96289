import type { Offer } from '../catalog/catalog.ts';
import { sum } from '../money.ts';
import type { Gateway } from '../shop/payments.ts';
import type { CartLine } from './discounts.ts';
import type { Order } from './orders.ts';
import type { Refund, Status, Step } from './story.ts';

export interface Note {
  at: number;
  text: string;
  byStaff?: boolean;
  toCustomer?: boolean;
}

const LABELS: Record<Status, string> = {
  pending: 'Pending payment',
  'on-hold': 'On hold',
  processing: 'Processing',
  completed: 'Completed',
  cancelled: 'Cancelled',
  failed: 'Failed',
  refunded: 'Refunded',
};
const GATEWAY_REMARKS: Record<Gateway, string> = {
  bacs: 'Awaiting BACS payment',
  cheque: 'Awaiting check payment',
  cod: 'Payment to be made upon delivery.',
  stripe: 'The card was declined.',
};

const isLive = (status: Status): boolean => status === 'on-hold' || status === 'processing' || status === 'completed';
const stockLabel = (offer: Offer): string =>
  `${offer.name} (${offer.sku})${offer.variationId ? '<span class="description"></span>' : ''}`;

/** Stock levels as order notes tell them. Shelves are refilled when they run low. */
export class Stockroom {
  private readonly levels = new Map<Offer, number>();

  move(offer: Offer, change: number): [before: number, after: number] {
    const level = this.levels.get(offer) ?? 0;
    const before = level + change < 10 ? level + 120 : level;
    this.levels.set(offer, before + change);
    return [before, before + change];
  }
}

/** The state in which WooCommerce leaves an order after its steps. */
export class Outcome {
  status: Status = 'pending';
  updated: number;
  paid?: number;
  completed?: number;
  /** When downloads were opened to the customer. */
  granted?: number;
  /** The shop was told of the order by mail. */
  announced = false;
  /** Stock is taken and sales are recorded. */
  sold = false;
  readonly notes: Note[] = [];
  readonly refunds: Refund[] = [];
  readonly restocked = new Map<CartLine, number>();

  constructor(
    private readonly order: Order,
    private readonly stockroom: Stockroom,
  ) {
    this.updated = order.placed;
    for (const step of order.steps) this.apply(step);
  }

  /** Whether WooCommerce Analytics counts the order. */
  get counted(): boolean {
    return isLive(this.status) || this.status === 'refunded';
  }

  get couponCounted(): boolean {
    return this.status !== 'pending' && this.status !== 'cancelled' && this.status !== 'failed';
  }

  private apply(step: Step): void {
    if (step.kind === 'note') {
      this.notes.push({ at: step.at, text: step.text, byStaff: true, toCustomer: step.toCustomer });
      return;
    }
    this.updated = step.at;
    if (step.kind === 'refund') this.refund(step);
    else this.move(step.to, step.by);
  }

  private note(text: string, byStaff = false): void {
    this.notes.push({ at: this.updated, text, byStaff });
  }

  private move(to: Status, by?: 'gateway' | 'staff'): void {
    const { gateway } = this.order;
    if (to === 'refunded') this.refundTheRest();
    if (isLive(to) !== this.sold && to !== 'refunded') this.moveStock(isLive(to));
    if (isLive(to)) this.announced = true;
    if (to === 'processing' || to === 'completed') this.granted ??= this.updated;
    if (to === 'completed' || (to === 'processing' && gateway !== 'cod')) this.paid ??= this.updated;
    if (to === 'completed') this.completed = this.updated;

    const change = `Order status changed from ${LABELS[this.status]} to ${LABELS[to]}.`;
    if (by !== 'gateway' || (gateway === 'stripe' && to !== 'failed')) this.note(change, by === 'staff');
    else this.note(`${GATEWAY_REMARKS[gateway]} ${change}`);
    this.status = to;
  }

  private moveStock(sold: boolean): void {
    this.sold = sold;
    const changes = this.order.cart.lines
      .filter(({ offer }) => offer.stock !== null)
      .map(
        ({ offer, quantity }) =>
          `${stockLabel(offer)} ${this.stockroom.move(offer, sold ? -quantity : quantity).join('&rarr;')}`,
      );
    if (changes.length) this.note(`Stock levels ${sold ? 'reduced' : 'increased'}: ${changes.join(', ')}`);
  }

  private get unrefunded(): number {
    return this.order.totals.total - sum(this.refunds, (refund) => refund.amount);
  }

  private refund(refund: Refund): void {
    this.refunds.push(refund);
    for (const { line, quantity } of refund.lines) {
      if (!refund.restock || line.offer.stock === null) continue;
      this.restocked.set(line, quantity);
      const [before, after] = this.stockroom.move(line.offer, quantity);
      this.note(`Item #${line.offer.variationId || line.offer.product.id} stock increased from ${before} to ${after}.`);
    }
    if (!this.unrefunded) this.move('refunded');
  }

  private refundTheRest(): void {
    if (!this.unrefunded) return;
    this.refunds.push({
      kind: 'refund',
      at: this.updated,
      amount: this.unrefunded,
      reason: 'Order fully refunded.',
      lines: [],
      withCharges: false,
      restock: false,
      automatic: true,
    });
  }
}
