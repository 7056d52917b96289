import type { Order } from '../../../scripts/sample/orders/orders.ts';

/** What sets an order apart. A few orders that show every trait between them stand for all. */
export function traits({ cart, customer, gateway, steps, note }: Order): string[] {
  const tax = cart.rate?.name ?? 'no tax';
  const statuses = steps.flatMap((step) => (step.kind === 'status' ? [step.to] : []));
  const found = [
    `${gateway}: ${statuses.join(' > ') || 'pending'}`,
    `${cart.delivery?.method.title ?? 'no shipping'}, ${tax}`,
    `buyer in ${customer.address.country}`,
    `${customer.member ? 'member' : 'guest'}${cart.lines.some(({ offer }) => offer.product.downloadId) ? ' with a download' : ''}`,
    ...cart.lines.map(
      ({ offer, unitPrice }) => `${offer.choices.length} choices${unitPrice === offer.regularPrice ? '' : ' on sale'}`,
    ),
  ];
  if (cart.coupon) found.push(`${cart.coupon.code}, ${tax}`, `coupon on an order left ${statuses.at(-1) ?? 'pending'}`);
  if (cart.fee) found.push(`fee, ${tax}`);
  if (note.includes('\n')) found.push('note of several lines');
  for (const step of steps) {
    if (step.kind === 'note') found.push(step.toCustomer ? 'note to the customer' : 'private note');
    if (step.kind !== 'refund') continue;
    const kind = step.withCharges ? 'full refund' : step.lines.length ? 'line refund' : 'bare refund';
    found.push(`${kind}, ${tax}`, `${kind}${step.restock ? ' with restock' : ''}`);
    if (step.withCharges)
      found.push(`${kind}, ${cart.fee ? 'fee' : 'no fee'}, ${cart.delivery?.method.cost ? 'paid' : 'free'} shipping`);
  }
  return found;
}

export function oneOfEachKind(orders: Order[]): { order: Order; shows: string }[] {
  const seen = new Set<string>();
  const unseen = (order: Order) => [...new Set(traits(order))].filter((trait) => !seen.has(trait));
  const chosen = [];
  for (;;) {
    const order = orders.reduce((best, next) => (unseen(next).length > unseen(best).length ? next : best));
    const shown = unseen(order);
    if (shown.length === 0) return chosen;
    for (const trait of shown) seen.add(trait);
    chosen.push({ order, shows: shown.join('; ') });
  }
}
