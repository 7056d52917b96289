import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, ok } from '../../support/api.ts';
import { needsWooCommerce, startExtraStore, type ExtraStore } from '../../support/store.ts';
import { cents, days, expectIdentities, phpFile, report } from './figures.ts';

const SEED = Number(process.env.WOONOOW_SEED ?? 20240125);
const HISTORIES = Number(process.env.WOONOOW_HISTORIES ?? 8);
const TABLES = { totals: '1, 2, 3, 4, 5', customers: '1, 2', customer_days: '1, 2, 3', sales: '1' };

const step = (kinds: string[]) =>
  fc.record({
    kind: fc.constantFrom(...kinds),
    order: fc.nat(11),
    person: fc.nat(7),
    number: fc.nat(99_999),
    hours: fc.nat(24 * 70),
    flag: fc.boolean(),
    lines: fc.array(fc.tuple(fc.nat(4), fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 3 }),
  });
const history = (kinds: string[]) =>
  fc
    .tuple(
      fc.array(step(['place']), { minLength: 3, maxLength: 4 }),
      fc.array(step(kinds), { minLength: 8, maxLength: 12 }),
    )
    .map((parts) => parts.flat());
const EVERYTHING = [
  'edit',
  'refund-amount',
  'refund-amount',
  'refund-line',
  'refund-line',
  'delete-refund',
  'status',
  'status',
  'trash',
  'delete',
  'account',
];

/** The reports' numbers under the names of the slow sum, without zeros. */
function flatten({ revenue, products, taxes, coupons, customers }: Record<string, any>) {
  const each = (rows: any[], name: (row: any) => string, key: string) =>
    rows.map((row) => [name(row), cents(row[key])]);
  const { gross_revenue, refunds, net_revenue, shipping, fees, total_orders } = revenue.overview;
  const entries = [
    ...Object.entries({ gross: gross_revenue, refunds, net: net_revenue, shipping, fees }).map(([name, amount]) => [
      name,
      cents(amount),
    ]),
    ...Object.entries({
      orders: total_orders,
      units: products.overview.items_sold,
      customers: customers.overview.total_customers,
      new: customers.overview.new_customers,
      returning: customers.overview.returning_customers,
    }),
    ...each(products.top_products, (row) => `product ${row.id}`, 'revenue'),
    ...each(taxes.by_rate, (row) => `rate ${row.id}`, 'tax_amount'),
    ...each(coupons.coupons, (row) => `coupon discount ${row.code}`, 'discount_amount'),
    ...each(coupons.coupons, (row) => `coupon net ${row.code}`, 'revenue_generated'),
    ...each(customers.top_customers, (row) => `spent ${row.email.toLowerCase()}`, 'spent'),
  ];
  return Object.fromEntries(entries.filter(([, value]) => value !== 0));
}

describe("histories made through WooCommerce's own API", { ...needsWooCommerce, timeout: 600_000 }, () => {
  let shop: ExtraStore;
  let client: ReturnType<typeof api>;
  const run = (name: string, args: object = {}) =>
    shop.php('return require $args["file"];', { ...args, file: phpFile(name) });
  const tables = () =>
    Promise.all(
      Object.entries(TABLES).map(([name, order]) => shop.sql(`SELECT * FROM wp_woonoow_${name} ORDER BY ${order}`)),
    );

  beforeAll(async () => {
    shop = await startExtraStore();
    client = api('administrator', { on: shop });
    await shop.pauseJobs();
    await run('shop');
  }, 180_000);
  afterAll(() => shop.stop());

  it('have the totals of WooCommerce Analytics while refunds name their lines', async () => {
    for (const steps of fc.sample(history(['refund-line']), { seed: SEED, numRuns: 3 })) {
      // Analytics adds currencies together.
      await run('history', {
        steps: steps.map((each) => ({ ...each, number: each.number % 5 ? each.number : each.number + 1 })),
      });
    }
    const theirs = await shop.php(
      `wp_set_current_user(1);
      update_option('woocommerce_date_type', 'date_created');
      foreach ($wpdb->get_col('SELECT id FROM wp_wc_orders ORDER BY id') as $id) {
        Automattic\\WooCommerce\\Internal\\Admin\\Schedulers\\OrdersScheduler::import($id);
      }
      return array_map(function ($range) {
        $request = new WP_REST_Request('GET', '/wc-analytics/reports/revenue/stats');
        $request->set_query_params(['after' => "$range[0]T00:00:00", 'before' => "$range[1]T23:59:59", 'interval' => 'year']);
        return rest_do_request($request)->get_data()['totals'];
      }, $args);`,
      [
        ['2024-01-01', '2024-12-31'],
        ['2024-02-01', '2024-02-29'],
      ],
    );

    for (const [index, range] of [days('2024-01-01', '2024-12-31'), days('2024-02-01', '2024-02-29')].entries()) {
      const { overview } = await report('revenue', range, client);
      const { net_revenue, taxes, shipping, total_sales, orders_count } = theirs[index];
      expect(cents(overview.refunds)).toBeGreaterThan(0);
      expect([
        ...[overview.net_revenue, overview.tax, overview.shipping].map(cents),
        cents(overview.gross_revenue) - cents(overview.refunds),
        overview.total_orders,
      ]).toEqual([...[net_revenue, taxes, shipping, total_sales].map(cents), orders_count]);
    }
  });

  it('keep the identities, and equal both a rebuild and a slow sum', async () => {
    for (const [index, steps] of fc.sample(history(EVERYTHING), { seed: SEED, numRuns: HISTORIES }).entries()) {
      // The totals have to take changes in, not only final states.
      await run('history', { steps: steps.slice(0, 6) });
      await report('revenue', {}, client);
      const rest = () => run('history', { steps: steps.slice(6) });
      await (index % 3 === 2 ? shop.withoutWooNooW(rest) : rest());
      while (!(await ok(client.get('/index'))).ready);

      const query = {
        ...(index % 2 ? days('2024-02-10', '2024-04-02') : days('2024-01-01', '2099-12-31')),
        currency: index % 4 === 3 ? 'EUR' : 'USD',
        granularity: 'month',
      };
      const ours = flatten(await expectIdentities(query, client));
      expect(ours, `history ${index} of seed ${SEED}`).toEqual(await run('slow-sum', query));

      const live = await tables();
      await ok(client.post('/index/rebuild'));
      while (!(await ok(client.get('/index'))).ready);
      expect(await tables(), `history ${index} of seed ${SEED}`).toEqual(live);
    }
  });
});
