import type { ConnectionOptions } from 'mysql2/promise';
import { addDownloadFiles } from './catalog/downloads.ts';
import { addPicture } from './catalog/pictures.ts';
import { addProduct } from './catalog/product-rows.ts';
import { addTerms, countTerms } from './catalog/terms.ts';
import { DAY, HOUR } from './clock.ts';
import { Database } from './db/database.ts';
import { createMissingTables } from './db/schema.ts';
import { BulkWriter } from './db/writer.ts';
import { Ledger } from './orders/ledger.ts';
import { makeOrders, type Plan } from './orders/orders.ts';
import { HISTORY } from './orders/times.ts';
import { addCustomer } from './people/customer-rows.ts';
import { makePlan } from './plan.ts';
import { addCoupon } from './shop/coupons.ts';
import { configureShop, forgetCaches } from './shop/options.ts';
import { addMissingRoles } from './shop/roles.ts';
import { addShippingZones } from './shop/shipping.ts';
import { addTaxRates } from './shop/tax.ts';
import type { Site } from './site.ts';

export interface SeedOptions {
  db: ConnectionOptions;
  prefix: string;
  uploadsDir: string;
  siteUrl: string;
  /** Zero writes nothing at all. */
  orders: number;
  seed?: number;
  /** The end of the order history. */
  now?: Date;
  onProgress?: (message: string) => void;
}

const BREATH = 20;
const PROGRESS_STEP = 10_000;

async function refuseUsedShop(db: Database): Promise<void> {
  const traces = {
    orders: db.table('wc_orders'),
    'products or coupons': `${db.table('posts')} WHERE post_type IN ('product', 'shop_coupon')`,
    'tax rates': db.table('woocommerce_tax_rates'),
    'shipping zones': db.table('woocommerce_shipping_zones'),
    'shipping methods': db.table('woocommerce_shipping_zone_methods'),
  };
  for (const [what, source] of Object.entries(traces)) {
    if (await db.value(`SELECT 1 FROM ${source} LIMIT 1`))
      throw new Error(`Sample data needs an empty shop, and this one has ${what}.`);
  }
}

async function openSite(db: Database, sink: BulkWriter, options: SeedOptions): Promise<Site> {
  const [[id, name, email] = []] = await db.query(
    `SELECT ID, display_name, user_email FROM ${db.table('users')} ORDER BY ID LIMIT 1`,
  );
  return {
    sink,
    url: options.siteUrl.replace(/\/$/, ''),
    prefix: options.prefix,
    uploadsDir: options.uploadsDir,
    wooVersion: await configureShop(db),
    staff: { id: Number(id), name: String(name), email: String(email) },
    ids: {
      post: await db.sequence('posts', 'ID'),
      user: await db.sequence('users', 'ID'),
      comment: await db.sequence('comments', 'comment_ID'),
      item: await db.sequence('woocommerce_order_items', 'order_item_id'),
      customer: await db.sequence('wc_customer_lookup', 'customer_id'),
      permission: await db.sequence('woocommerce_downloadable_product_permissions', 'permission_id'),
    },
    now: Math.floor((options.now ?? new Date()).getTime() / 1000),
  };
}

async function addCatalog(db: Database, site: Site, { products, coupons, now }: Plan, ledger: Ledger): Promise<void> {
  const opened = now - HISTORY;
  const terms = await addTerms(db, site.sink, products);
  products.forEach((product, position) =>
    addProduct(site, terms, product, ledger.tally(product.id), opened - DAY - position * HOUR),
  );
  for (const coupon of coupons) {
    const category = coupon.category ? terms('product_cat', coupon.category) : undefined;
    addCoupon(site, coupon, ledger.tally(coupon.id), category?.id);
  }
  await addDownloadFiles(db, site, products);
  await Promise.all(
    products.flatMap((product) => product.pictures).map((picture) => addPicture(site, picture, opened - 7 * DAY)),
  );
}

async function fill(db: Database, writer: BulkWriter, options: SeedOptions): Promise<void> {
  const { orders, seed, onProgress } = options;

  const site = await openSite(db, writer, options);
  const plan = makePlan(site.ids, orders, site.now, seed);
  const ledger = new Ledger(site, plan.customers);
  await addMissingRoles(db);
  addTaxRates(writer);
  addShippingZones(writer);

  let done = 0;
  for (const order of makeOrders(plan)) {
    ledger.enter(order);
    if (++done % BREATH === 0) await writer.breathe();
    if (done % PROGRESS_STEP === 0 || done === orders)
      onProgress?.(`Sample orders: ${done.toLocaleString('en-US')} of ${orders.toLocaleString('en-US')}`);
  }
  onProgress?.('Sample customers, products and pictures');
  for (const customer of plan.customers) {
    addCustomer(site, customer, plan.customers.activity(customer));
    if (customer.index % BREATH === 0) await writer.breathe();
  }
  await addCatalog(db, site, plan, ledger);
  await writer.flush();
  await countTerms(db);
  await forgetCaches(db);
}

/** Turns a freshly installed WordPress into the sample shop, by SQL alone. WooCommerce may be there or not. */
export async function seedStore(options: SeedOptions): Promise<void> {
  if (!Number.isSafeInteger(options.orders) || options.orders < 0) {
    throw new Error(`The number of sample orders must be a whole number, 0 or more, not ${options.orders}.`);
  }
  if (options.orders === 0) return;
  const connections: Database[] = [];
  const connect = async (): Promise<Database> => {
    const connection = await Database.open(options.db, options.prefix);
    connections.push(connection);
    return connection;
  };
  try {
    const db = await connect();
    await createMissingTables(db);
    await refuseUsedShop(db);
    const writer = await BulkWriter.open(db, await connect());
    // Nothing is committed before the last row is in, so a seed that fails or is interrupted leaves no half shop.
    for (const connection of connections) await connection.query('START TRANSACTION');
    await fill(db, writer, options);
    for (const connection of connections) await connection.query('COMMIT');
    await writer.analyze();
  } finally {
    await Promise.all(connections.map((connection) => connection.close()));
  }
}
