// A made-up shop. Amounts are whole cents until `money` writes them out.
import { store } from '@sdk/boot';
import { addDays, today, type Day } from '@sdk/dates';
import { multiply } from '@sdk/decimal';
import { __ } from '@sdk/i18n';
import { dayCount } from '../period';
import type { Range } from '../types';

export const HISTORY_DAYS = 800;
const MOST_DAYS = 3000;

export const CATEGORIES = [
  { id: 1, name: __('Home', 'woonoow'), parent: 0 },
  { id: 2, name: __('Kitchen', 'woonoow'), parent: 1 },
  { id: 3, name: __('Clothing', 'woonoow'), parent: 0 },
  { id: 4, name: __('Gifts', 'woonoow'), parent: 0 },
];

const ware = (
  id: number,
  name: string,
  price: number,
  stock: number | null,
  categories: number[],
  sizes: string[] = [],
) => ({ id, name, price, stock, categories, sizes, sku: `SAMPLE-${id}` });

/** A product without stock is a download. */
export const PRODUCTS = [
  ware(1, __('Cotton T-shirt', 'woonoow'), 2800, 140, [3], ['S', 'M', 'L']),
  ware(2, __('Stoneware mug', 'woonoow'), 1800, 86, [1, 2, 4]),
  ware(3, __('Scented candle', 'woonoow'), 2400, 4, [1, 4]),
  ware(4, __('Linen apron', 'woonoow'), 4200, 35, [1, 2]),
  ware(5, __('Wool sweater', 'woonoow'), 8900, 22, [3], ['M', 'L']),
  ware(6, __('Recipe e-book', 'woonoow'), 1200, null, [4]),
  ware(7, __('Cutting board', 'woonoow'), 5400, 0, [1, 2]),
  ware(8, __('Throw blanket', 'woonoow'), 7600, 2, [1]),
];

export const STATUSES = [
  { status: 'completed', label: __('Completed', 'woonoow'), counted: true },
  { status: 'processing', label: __('Processing', 'woonoow'), counted: true },
  { status: 'refunded', label: __('Refunded', 'woonoow'), counted: true },
  { status: 'cancelled', label: __('Cancelled', 'woonoow'), counted: false },
] as const;

export const PAYMENTS = [__('Card', 'woonoow'), __('Bank transfer', 'woonoow'), __('Cash on delivery', 'woonoow')];
export const DELIVERIES = [__('Standard shipping', 'woonoow'), __('Free shipping', 'woonoow')];
export const PLACES = [
  { id: 1, country: 'US', state: 'CA', name: __('Sales tax', 'woonoow'), percent: 8 },
  { id: 2, country: 'GB', state: '', name: __('VAT', 'woonoow'), percent: 20 },
];
const COUPONS = [
  { code: 'welcome10', percent: 10 },
  { code: 'spring20', percent: 20 },
];
const FIRST_NAMES = ['Ava', 'Noah', 'Mia', 'Liam', 'Sofia', 'Kenji', 'Amara', 'Lucas', 'Priya', 'Omar', 'Elena'];
const LAST_NAMES = [
  'Rivera',
  'Chen',
  'Novak',
  'Okafor',
  'Berg',
  'Silva',
  'Haddad',
  'Moreau',
  'Kim',
  'Patel',
  'Walsh',
  'Rossi',
  'Sato',
];

export const money = (cents: number, per = 1): string =>
  multiply(String(cents), 1, 100 * (per || 1), Math.max(2, store().decimals));
export const total = <Item>(items: Item[], of: (item: Item) => number): number =>
  items.reduce((all, item) => all + of(item), 0);
export const ratio = (part: number, whole: number, times = 1): number | null =>
  whole ? Math.round((part / whole) * times * 100) / 100 : null;

export function groups<Item, Key>(items: Item[], keyOf: (item: Item) => Key): [Key, Item[]][] {
  const found = new Map<Key, Item[]>();
  for (const item of items) if (!found.get(keyOf(item))?.push(item)) found.set(keyOf(item), [item]);
  return [...found];
}

export function person(id: number) {
  const [first_name = '', last_name = ''] = [FIRST_NAMES[id % FIRST_NAMES.length], LAST_NAMES[id % LAST_NAMES.length]];
  return {
    id,
    first_name,
    last_name,
    name: `${first_name} ${last_name}`,
    email: `${first_name.toLowerCase()}${id}@example.com`,
  };
}

/** Seeded, so every report tells of the same orders. */
function dice(seed = 42) {
  const roll = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  /** Favours the first items. */
  const choose = <Item>(items: readonly Item[]) => items[Math.floor(roll() ** 1.7 * items.length)] as Item;
  return { roll, choose };
}

function makeOrder(
  { roll, choose }: ReturnType<typeof dice>,
  id: number,
  day: Day,
  age: number,
  customer: number,
  isFirst: boolean,
) {
  const luck = roll();
  const { status, label, counted } = STATUSES[luck < 0.04 ? 3 : age < 3 ? 1 : luck < 0.07 ? 2 : 0];
  const coupon = roll() < 0.2 ? choose(COUPONS) : undefined;
  const place = choose(PLACES);
  // A refund here is whole, and made on the day of its order.
  const kept = status === 'refunded' ? 0 : 1;
  const lines = [...new Set(Array.from({ length: choose([1, 2, 3]) }, () => choose(PRODUCTS)))].map((product) => {
    const quantity = choose([1, 1, 2]);
    const discount = (product.price * quantity * (coupon?.percent ?? 0)) / 100;
    const charged = product.price * quantity - discount;
    return {
      order: id,
      product,
      size: choose(product.sizes),
      discount,
      charged,
      net: charged * kept,
      units: quantity * kept,
    };
  });
  const goods = total(lines, (line) => line.charged);
  const [shipping, taxCharged] = [goods < 10_000 ? 600 : 0, Math.round((goods * place.percent) / 100)];
  const gross = goods + shipping + taxCharged;

  return {
    ...{ id, day, customer, isFirst, status, label, counted, place, lines, gross, taxCharged },
    coupon: coupon?.code,
    hour: Math.floor(4 + (roll() + roll()) * 11) % 24,
    payment: choose(PAYMENTS),
    delivery: DELIVERIES[shipping ? 0 : 1] ?? '',
    seconds: Math.round((8 + roll() * 40) * 3600),
    net: goods * kept,
    shipping: shipping * kept,
    tax: taxCharged * kept,
    refunds: gross * (1 - kept),
  };
}

export type Sale = ReturnType<typeof makeOrder>;

function makeHistory(last: Day, days: number): Sale[] {
  const random = dice();
  const sales: Sale[] = [];
  const buyers = new Set<number>();
  for (let age = days; age >= 0; age--) {
    const day = addDays(last, -age);
    const weekly = new Date(day).getUTCDay() % 6 === 0 ? 0.75 : 1.1;
    const count = Math.round((6 + 12 * (1 - age / days) ** 2) * weekly * (0.75 + random.roll() / 2));
    for (let order = 0; order < count; order++) {
      const isFirst = buyers.size === 0 || random.roll() < 0.55;
      const customer = isFirst ? buyers.size + 1 : buyers.size - Math.floor(random.roll() ** 2.5 * buyers.size);
      const sale = makeOrder(random, 1001 + sales.length, day, age, customer, isFirst);
      if (sale.counted) buyers.add(customer);
      sales.push(sale);
    }
  }
  return sales;
}

let made: { key: string; sales: Sale[] } | undefined;

/** One history serves every period of the last year. Others get their own, with room for a comparison before them. */
export function historyFor(range?: Range): Sale[] {
  const isRecent = !range || (range.date_end <= today() && range.date_end > addDays(today(), -366));
  const last = isRecent ? today() : range.date_end;
  const needed = range ? dayCount({ ...range, date_end: last }) + Math.max(366, dayCount(range)) : 0;
  const days = Math.min(MOST_DAYS, Math.max(HISTORY_DAYS, needed));
  const key = `${last} ${days}`;
  if (made?.key !== key) made = { key, sales: makeHistory(last, days) };
  return made.sales;
}
