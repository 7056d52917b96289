import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createTable } from '../../../scripts/sample/db/schema.ts';
import { TABLES } from '../../../scripts/sample/db/tables.ts';
import { seedStore, type SeedOptions } from '../../../scripts/sample/index.ts';
import { makeOrders } from '../../../scripts/sample/orders/orders.ts';
import { blankIds, makePlan } from '../../../scripts/sample/plan.ts';
import { dbOptions, layout } from '../../../scripts/store/layout.ts';
import { deactivatePlugin, WOONOOW } from '../../../scripts/store/wordpress.ts';
import { needsWooCommerce, startExtraStore, type ExtraStore } from '../../support/store.ts';
import { oneOfEachKind } from './kinds.ts';
import { checkoutInput, comparable, couponInput, productInput } from './twins.ts';

const ORDERS = 2000;
const NOW = new Date('2025-11-12T20:00:00Z');
const plan = makePlan(blankIds(), ORDERS, NOW.getTime() / 1000);
const orders = [...makeOrders(plan)];

interface Twins {
  sample: any;
  woocommerce: any;
}

// A store of its own: these tests need the sample untouched, and no plugin but WooCommerce.
describe('the sample against what WooCommerce writes', needsWooCommerce, () => {
  let shop: ExtraStore;
  let options: SeedOptions;
  let wooRoles: unknown;
  let afterFailure: { error: unknown; rows: unknown };

  const call = <T = Twins>(name: string, input: unknown) =>
    shop.php<T>(
      `foreach (glob($args['folder'] . '/*.php') as $file) require_once $file;
       return ('WooNooW\\Tests\\Sample\\\\' . $args['name'])($args['input']);`,
      { folder: join(import.meta.dirname, 'php'), name, input },
    );
  const roles = () => shop.php('return wp_roles()->roles;');
  const expectSameRows = ({ sample, woocommerce }: Twins) =>
    expect(comparable(sample)).toEqual(comparable(woocommerce));
  const orderIds = async (where: string) =>
    (await shop.sql(`SELECT id FROM wp_wc_orders WHERE type = 'shop_order' AND ${where} ORDER BY id`)).map(
      (row) => row.id,
    );

  beforeAll(async () => {
    shop = await startExtraStore();
    await shop.pauseJobs();
    await deactivatePlugin(shop.store, WOONOOW);
    wooRoles = await roles();
    await shop.php('WC_Install::remove_roles();');
    const { name, root, url } = shop.store;
    options = {
      db: dbOptions(layout(name)),
      prefix: 'wp_',
      uploadsDir: join(root, 'wp-content/uploads'),
      siteUrl: url,
      orders: ORDERS,
      now: NOW,
    };
    afterFailure = {
      error: await seedStore({ ...options, orders: 300, uploadsDir: join(root, 'wp-load.php') }).catch(
        (error) => error,
      ),
      rows: await shop.sql(
        'SELECT id FROM wp_wc_orders UNION SELECT meta_id FROM wp_woocommerce_order_itemmeta UNION SELECT tax_rate_id FROM wp_woocommerce_tax_rates',
      ),
    };
    await seedStore(options);
  });
  afterAll(() => shop?.stop());

  it('leaves nothing behind when it fails midway', () => {
    expect(afterFailure).toMatchObject({ error: { code: 'ENOTDIR' }, rows: [] });
  });

  it('makes the same roles', async () => {
    expect(await roles()).toEqual(wooRoles);
  });

  it.each(Object.entries(TABLES))('makes the same table %s', async (name, table) => {
    const definition = async (prefix: string) => {
      const [row] = await shop.sql(`SHOW CREATE TABLE ${prefix}${name}`);
      return row['Create Table'].replace(prefix, '').replace(/ AUTO_INCREMENT=\d+/, '');
    };
    await shop.sql(createTable(`twin_${name}`, table, await shop.php('return $wpdb->collate;')));
    expect(await definition('twin_')).toBe(await definition('wp_'));
  });

  it.each(plan.products)('writes the same rows for the product $name', async (product) => {
    expectSameRows(await call('rewriteProduct', productInput(product)));
  });

  it.each(plan.coupons)('writes the same rows for the coupon $code', async (coupon) => {
    expectSameRows(await call('rewriteCoupon', couponInput(coupon)));
  });

  for (const { order, shows } of oneOfEachKind(orders)) {
    it(`writes the same rows as the checkout: ${shows}`, async () => {
      expectSameRows(await call('replay', checkoutInput(order, plan.now)));
    });
  }

  it('has totals in which a recalculation changes no cent', async () => {
    const results = await call<(Twins & { id: number })[]>(
      'recalculate',
      await orderIds('(id % 20 = 0 OR (tax_amount > 0 AND id IN (SELECT order_id FROM wp_wc_order_coupon_lookup)))'),
    );
    expect(results.length).toBeGreaterThan(200);
    for (const { id, sample, woocommerce } of results) expect(sample, `order ${id}`).toEqual(woocommerce);
  });

  it('has the Analytics rows that an import gives, with their dates and returning buyers', async () => {
    const { sample, woocommerce } = await call('reimport', await orderIds('id <= 1250'));
    expect(sample.length).toBe(250);
    expect(sample).toEqual(woocommerce);
  });

  it('has the Analytics customers that an import gives', async () => {
    const { sample, woocommerce } = await call('reimportCustomers', 60);
    expect(sample.length).toBe(60);
    expect(sample).toEqual(woocommerce);
  });

  it('has only addresses and phone numbers that WooCommerce accepts', async () => {
    const refused = await shop.php(`
      $rows = $wpdb->get_results('SELECT * FROM wp_wc_order_addresses');
      return array_values(array_filter($rows, function ($row) {
        $states = WC()->countries->get_states($row->country);
        return ($row->state && !isset($states[$row->state]))
          || ($row->postcode && !WC_Validation::is_postcode($row->postcode, $row->country))
          || ($row->email && !(is_email($row->email) && WC_Validation::is_phone($row->phone)));
      }));`);
    expect(refused).toEqual([]);
  });

  it('counts the sales of products and the uses of coupons', async () => {
    const wrong = await shop.sql(`
      SELECT post_id FROM wp_postmeta m WHERE meta_key = 'total_sales' AND meta_value <> (
        SELECT COALESCE(SUM(product_qty), 0) FROM wp_wc_order_product_lookup JOIN wp_wc_order_operational_data USING (order_id)
        WHERE product_id = m.post_id AND recorded_sales)
      UNION SELECT post_id FROM wp_postmeta m WHERE meta_key = 'usage_count' AND NOT (
        meta_value = (SELECT COUNT(*) FROM wp_postmeta WHERE post_id = m.post_id AND meta_key = '_used_by')
        AND meta_value = (SELECT COUNT(*) FROM wp_wc_order_coupon_lookup JOIN wp_wc_order_operational_data USING (order_id)
          WHERE coupon_id = m.post_id AND coupon_usages_are_counted))`);
    expect(wrong).toEqual([]);
  });
});
