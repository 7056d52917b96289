import { makeCatalog } from './catalog/catalog.ts';
import { Sequence } from './db/database.ts';
import type { Plan } from './orders/orders.ts';
import { HISTORY } from './orders/times.ts';
import { Customers } from './people/customers.ts';
import { makeCoupons } from './shop/coupons.ts';
import type { Site } from './site.ts';

const DEFAULT_SEED = 1;
const FIRST_ORDER_ID = 1001;

/** For a plan that is not bound to a database. */
export const blankIds = (): Site['ids'] => ({
  post: new Sequence(),
  user: new Sequence(),
  comment: new Sequence(),
  item: new Sequence(),
  customer: new Sequence(),
  permission: new Sequence(),
});

/** Gives the catalog, coupons and customers their IDs. Nothing is written yet. */
export function makePlan(ids: Site['ids'], count: number, now: number, seed = DEFAULT_SEED): Plan {
  const products = makeCatalog(ids.post);
  const coupons = makeCoupons(ids.post, now - HISTORY, now);
  ids.post.skipPast(FIRST_ORDER_ID - 1);
  const customers = new Customers(seed, count, { user: ids.user.next(), report: ids.customer.next() });
  return { seed, count, now, products, coupons, customers };
}
