import { describe, expect, it } from 'vitest';
import { DAY, local, wallClock } from './clock.ts';
import { seedStore } from './index.ts';
import { sum } from './money.ts';
import { makeOrders, type Order } from './orders/orders.ts';
import { Outcome, Stockroom } from './orders/outcome.ts';
import { HISTORY } from './orders/times.ts';
import { blankIds, makePlan } from './plan.ts';

const seconds = (iso: string): number => Date.parse(iso) / 1000;
const NOW = seconds('2026-03-18T22:30:00Z');
const generate = (count: number, now = NOW, seed?: number): Order[] => [
  ...makeOrders(makePlan(blankIds(), count, now, seed)),
];
const share = <T>(items: T[], test: (item: T) => unknown): number => items.filter(test).length / items.length;
const outcomeOf = (order: Order): Outcome => new Outcome(order, new Stockroom());
const fingerprint = (order: Order): string =>
  `${order.placed} ${order.key} ${order.customer.email} ${order.totals.total} ${order.steps.length}`;

const orders = generate(2000);

describe('the seed', () => {
  it('gives the same orders again, and another seed gives others', () => {
    const prints = orders.map(fingerprint);
    expect(generate(2000).map(fingerprint)).toEqual(prints);
    expect(generate(2000, NOW, 2).filter((order) => prints.includes(fingerprint(order)))).toEqual([]);
  });

  it('gives the same buyers on another day', () => {
    const emails = (list: Order[]) => list.map((order) => order.customer.email);
    expect(emails(generate(2000, NOW + 100 * DAY))).toEqual(emails(orders));
  });

  it.each([-1, 1.5, NaN])('refuses %s orders before connecting', async (count) => {
    await expect(seedStore({ db: {}, prefix: 'wp_', uploadsDir: '', siteUrl: '', orders: count })).rejects.toThrow(
      'whole number',
    );
  });
});

describe('the catalog', () => {
  const { products } = makePlan(blankIds(), 1, NOW);
  const offers = products.flatMap((product) => product.offers);

  it('has about 60 products of every kind', () => {
    expect(products.length).toBeGreaterThan(55);
    expect(new Set(products.map((product) => product.attributes.length))).toEqual(new Set([0, 1, 2]));
    expect(products.some((product) => !product.weight && !product.downloadId)).toBe(true);
    expect(products.some((product) => product.downloadId)).toBe(true);
    expect(offers.some((offer) => offer.salePrice)).toBe(true);
    expect(offers.map((offer) => offer.stock)).toEqual(expect.arrayContaining([null, 0, 1, 3]));
  });

  it('never repeats a SKU', () => {
    expect(new Set(offers.map((offer) => offer.sku)).size).toBe(offers.length);
  });
});

describe('order times', () => {
  it.each([1, 7, 2000])('gives exactly %i, in order, within the last 18 months', (count) => {
    const times = generate(count).map((order) => order.placed);
    expect(times).toHaveLength(count);
    const bounded = [NOW - HISTORY, ...times, NOW];
    expect(bounded).toEqual(bounded.toSorted((a, b) => a - b));
  });

  it('runs up to the present and never past it', () => {
    expect(orders.at(-1)?.placed).toBeGreaterThan(NOW - DAY);
    expect(Math.max(...orders.flatMap((order) => order.steps.map((step) => step.at)))).toBeLessThanOrEqual(NOW);
  });

  it('grows, and follows the week and the day', () => {
    const clocks = orders.map((order) => new Date(wallClock(order.placed) * 1000));
    expect(share(orders, (order) => order.placed > NOW - HISTORY / 2)).toBeGreaterThan(0.58);
    expect(share(clocks, (date) => date.getUTCDay() === 1)).toBeGreaterThan(
      1.5 * share(clocks, (date) => date.getUTCDay() === 6),
    );
    expect(share(clocks, (date) => date.getUTCHours() === 20)).toBeGreaterThan(
      3 * share(clocks, (date) => date.getUTCHours() === 3),
    );
  });

  it("follows the store's clock changes", () => {
    expect(local(seconds('2026-03-08T09:59:59Z'))).toBe('2026-03-08 01:59:59');
    expect(local(seconds('2026-03-08T10:00:00Z'))).toBe('2026-03-08 03:00:00');
  });
});

describe('orders', () => {
  it('has every status, and keeps only young orders in progress', () => {
    const statuses = orders.map((order) => outcomeOf(order).status);
    expect(new Set(statuses).size).toBe(7);
    expect(share(statuses, (status) => status === 'completed')).toBeGreaterThan(0.8);
    const open = orders.filter((_, index) => statuses[index] === 'processing' || statuses[index] === 'on-hold');
    expect(Math.min(...open.map((order) => order.placed))).toBeGreaterThan(NOW - 22 * DAY);
  });

  it('refunds some in part, and the whole total exactly when the status says so', () => {
    const results = orders.map((order) => {
      const { status, refunds } = outcomeOf(order);
      return { status, refunds, left: order.totals.total - sum(refunds, (refund) => refund.amount) };
    });
    expect(
      results.filter(
        ({ status, left }) => !Number.isInteger(left) || left < 0 || (left === 0) !== (status === 'refunded'),
      ),
    ).toEqual([]);
    const partial = results.filter(({ left }) => left > 0).flatMap(({ refunds }) => refunds);
    expect(new Set(partial.map((refund) => refund.lines.length))).toEqual(new Set([0, 1]));
  });

  it('uses every coupon, and none after it expired', () => {
    expect(new Set(orders.flatMap((order) => order.cart.coupon?.code ?? [])).size).toBe(5);
    expect(orders.filter((order) => order.placed >= (order.cart.coupon?.expires ?? Infinity))).toEqual([]);
  });
});

describe('customers', () => {
  it('include awkward names even in a small shop', () => {
    expect(generate(20).map((order) => order.customer.address.last_name)).toEqual(
      expect.arrayContaining(['Müller', '田中', 'Li', 'حداد']),
    );
  });

  it('are guests and members, some of them regulars', () => {
    const byEmail = new Map<string, number>();
    for (const { customer } of orders) byEmail.set(customer.email, (byEmail.get(customer.email) ?? 0) + 1);
    expect(Math.abs(share(orders, (order) => order.customer.userId) - 0.3)).toBeLessThan(0.1);
    expect(share([...byEmail.values()], (count) => count === 1)).toBeGreaterThan(0.5);
    expect(Math.max(...byEmail.values())).toBeGreaterThanOrEqual(10);
  });

  it('keep their own reserved email address, and have many surnames, in a large shop', () => {
    const plan = makePlan(blankIds(), 20_000, NOW);
    const logins = new Set(Array.from(makeOrders(plan), (order) => order.customer.login));
    const customers = [...plan.customers];
    const surnames = customers.map((customer) => customer.address.last_name);
    expect(customers.length).toBeGreaterThan(10_000);
    expect(logins.size).toBe(customers.length);
    expect(customers.filter(({ email }) => !/^[a-z][a-z.-]*[a-z]\d*@example\.(com|org|net)$/.test(email))).toEqual([]);
    expect(new Set(surnames).size).toBeGreaterThan(800);
    expect(share(surnames, (surname) => surname === 'Smith')).toBeLessThan(0.02);
  }, 60_000);
});
