import { hash, type Random } from '../random.ts';
import { makePerson, type Person } from './person.ts';

export interface Customer extends Person {
  index: number;
  login: string;
  email: string;
  /** Zero for a guest. */
  userId: number;
  /** The ID in WooCommerce Analytics, which guests have too. */
  reportId: number;
}

export interface Activity {
  firstOrder: number;
  lastOrder: number;
  /** Has an order that reports count. */
  counted: boolean;
  paying: boolean;
}

const REPEAT_SHARE = 0.42;
const BUCKETS = 2 ** 20;

/** Remembers a few numbers for each buyer; names and addresses are made again from the seed when needed. */
export class Customers {
  private count = 0;
  private orders = 0;
  private members = 0;
  private readonly handleCounts = new Uint32Array(BUCKETS);
  private readonly buyerOfOrder: Uint32Array;
  private readonly namesakes: Uint32Array;
  private readonly userIds: Uint32Array;
  private readonly firstOrders: Uint32Array;
  private readonly lastOrders: Uint32Array;
  private readonly counted: Uint8Array;
  private readonly paying: Uint8Array;

  constructor(
    private readonly seed: number,
    capacity: number,
    private readonly firstIds: { user: number; report: number },
  ) {
    this.buyerOfOrder = new Uint32Array(capacity);
    this.namesakes = new Uint32Array(capacity);
    this.userIds = new Uint32Array(capacity);
    this.firstOrders = new Uint32Array(capacity);
    this.lastOrders = new Uint32Array(capacity);
    this.counted = new Uint8Array(capacity);
    this.paying = new Uint8Array(capacity);
  }

  /** A repeat buyer is the buyer of an earlier order, so those who have bought often come back most. */
  nextBuyer(random: Random, time: number): Customer {
    const returns = this.orders > 0 && random.chance(REPEAT_SHARE);
    const earlier = returns ? this.buyerOfOrder[Math.floor(random.next() ** 0.7 * this.orders)] : undefined;
    const customer = earlier === undefined ? this.welcome(time) : this.get(earlier);
    this.buyerOfOrder[this.orders++] = customer.index;
    this.lastOrders[customer.index] = time;
    return customer;
  }

  record({ index }: Customer, order: { counted: boolean; paying: boolean }): void {
    if (order.counted) this.counted[index] = 1;
    if (order.paying) this.paying[index] = 1;
  }

  activity({ index }: Customer): Activity {
    return {
      firstOrder: this.firstOrders[index] ?? 0,
      lastOrder: this.lastOrders[index] ?? 0,
      counted: Boolean(this.counted[index]),
      paying: Boolean(this.paying[index]),
    };
  }

  *[Symbol.iterator](): Generator<Customer> {
    for (let index = 0; index < this.count; index++) yield this.get(index);
  }

  private welcome(time: number): Customer {
    const index = this.count++;
    const person = makePerson(this.seed, index);
    // Equal handles share a bucket, so they never get the same number.
    const bucket = hash(person.handle) % BUCKETS;
    const namesakes = this.handleCounts[bucket] ?? 0;
    this.handleCounts[bucket] = namesakes + 1;
    this.namesakes[index] = namesakes;
    this.firstOrders[index] = time;
    if (person.member) this.userIds[index] = this.firstIds.user + this.members++;
    return this.get(index, person);
  }

  private get(index: number, person = makePerson(this.seed, index)): Customer {
    const namesakes = this.namesakes[index];
    const login = person.handle + (namesakes ? namesakes + 1 : '');
    return Object.assign(person, {
      index,
      login,
      email: `${login}@${person.domain}`,
      userId: this.userIds[index] ?? 0,
      reportId: this.firstIds.report + index,
    });
  }
}
