import { beforeAll, describe, expect, it } from 'vitest';
import { api, faults, ok } from '../../support/api.ts';
import {
  needsWooCommerce,
  php,
  session,
  sql,
  withFixture,
  withOptions,
  withoutWooCommerce,
} from '../../support/store.ts';
import { REPORTS } from '../../support/reports.ts';
import { finishIndex } from '../../support/stored-orders.ts';
import { cents, days, expectIdentities, report, sum } from './figures.ts';

const staff = api();
const today = new Date().toLocaleDateString('en-CA', { timeZone: 'America/Los_Angeles' });
const ago = (count: number) => new Date(Date.parse(today) - count * 864e5).toISOString().slice(0, 10);
/** Part of a month, whole months, and part of another; before anything that other tests add. */
const RANGE = days(ago(200), ago(10));
const ordersIn = async (query: object) => (await ok(staff.get('/orders', { ...query, per_page: 1 }))).total;

beforeAll(finishIndex);

describe('the reports of the sample store', () => {
  it.each([
    { period: 'all' },
    { ...RANGE, granularity: 'week', compare: 'year' },
    { period: 'last-month', granularity: 'month' },
  ])('agree with each other for %j', async (query) => {
    const { revenue } = await expectIdentities(query);

    expect(cents(revenue.overview.net_revenue)).toBeGreaterThan(0);
  });

  it('lead to just the orders behind each figure', async () => {
    const { overview, revenue, coupons, taxes, customers, orders } = await expectIdentities(RANGE);
    const behind = (filter: object) =>
      ordersIn({ ...RANGE, status: overview.counted_statuses, currency: 'USD', ...filter });
    const [product, payment, shipping, coupon, rate, customer] = [
      revenue.by_product,
      revenue.by_payment_method,
      revenue.by_shipping_method,
      coupons.coupons,
      taxes.by_rate,
      customers.top_customers,
    ].map((rows) => rows[0]);
    const cases: [object, number][] = [
      [{}, overview.overview.total_orders],
      [{ product: product.id }, product.orders],
      [{ payment_method: payment.id }, payment.orders],
      [{ shipping_method: shipping.id }, shipping.orders],
      [{ coupon: coupon.code }, coupon.uses],
      [{ coupon: '*' }, coupons.overview.orders_with_coupons],
      [{ tax_rate: rate.id }, rate.orders],
      ...taxes.by_location.slice(0, 3).map((row: any) => [{ location: `${row.country}:${row.state}` }, row.orders]),
      [{ tax_rate: '*' }, taxes.overview.orders_with_tax],
      [{ customer: customer.id || customer.email }, customer.orders],
      [{ status: 'cancelled' }, orders.by_status.find((row: any) => row.status === 'cancelled').orders],
    ];
    for (const [filter, expected] of cases) expect(await behind(filter), JSON.stringify(filter)).toBe(expected);

    expect((await behind({ segment: 'new' })) + (await behind({ segment: 'returning' }))).toBe(
      overview.overview.total_orders,
    );
    expect(await ordersIn({ status: overview.counted_statuses, currency: 'USD', segment: 'one_time' })).toBe(
      customers.segments.find((row: any) => row.id === 'one_time').customers,
    );
    const [parent, child] = [0, 1].map((depth) => revenue.by_category.find((row: any) => row.depth === depth));
    expect(await behind({ category: child.id })).toBeGreaterThan(0);
    expect(await behind({ category: child.parent })).toBeGreaterThanOrEqual(await behind({ category: child.id }));
    expect(await behind({ category: parent.id })).toBeLessThan(overview.overview.total_orders);
  });

  it('rank the same customers with any limit', async () => {
    for (const query of [{ period: 'all' }, RANGE]) {
      const all = (await report('customers', { ...query, limit: 10000 })).top_customers;

      for (const limit of [1, 5])
        expect((await report('customers', { ...query, limit })).top_customers).toEqual(all.slice(0, limit));
    }
  });

  it('count each step of the acquisition chart as its own period', async () => {
    for (const granularity of ['day', 'week', 'month']) {
      const chart = (await report('customers', { ...days(ago(75), ago(10)), granularity })).acquisition_chart;

      for (const { date, date_start, date_end, ...counts } of [chart[0], chart[1], chart.at(-1)]) {
        expect(
          (await report('customers', days(date_start, date_end))).overview,
          `${granularity} ${date}`,
        ).toMatchObject(counts);
      }
    }
  });

  it('filter orders by status and payment method', async () => {
    const filter = { ...RANGE, payment_method: 'bacs' };
    const [all, cancelled] = [
      await report('orders', filter),
      await report('orders', { ...filter, status: 'cancelled' }),
    ];
    const [every, ended] = [await ordersIn(filter), await ordersIn({ ...filter, status: 'cancelled' })];

    expect(all.overview.total_orders).toBe(await ordersIn({ ...filter, status: all.counted_statuses }));
    expect(cancelled.overview).toMatchObject({
      total_orders: ended,
      cancellation_rate: Math.round((ended / every) * 1e4) / 100,
    });
    expect(sum(cancelled.heat_map, 'orders')).toBe(ended * 100);
  });

  it('show the trends of chosen products', async () => {
    const [first, second] = (await report('products', RANGE)).top_products;

    const { trends } = await report('products', { ...RANGE, products: [first.id, second.id] });

    expect(trends.map((trend: any) => [trend.name, sum(trend.chart_data, 'revenue')])).toEqual(
      [first, second].map((row) => [row.name, cents(row.revenue)]),
    );
  });

  it('count downloads from the log', async () => {
    const [stored] = await sql(
      'SELECT COUNT(*) AS total, COUNT(DISTINCT permission_id) AS files FROM wp_wc_download_log',
    );
    const { overview, chart_data, by_product, by_customer } = await report('downloads', {
      period: 'all',
      limit: 10000,
    });

    expect(Number(stored.total)).toBeGreaterThan(Number(stored.files));
    expect(overview).toMatchObject({
      total_downloads: Number(stored.total),
      unique_downloads: Number(stored.files),
      customers: by_customer.length,
    });
    for (const rows of [chart_data, by_product, by_customer]) expect(sum(rows, 'downloads')).toBe(stored.total * 100);
  });

  it('list low, missing and slow stock', async () => {
    const stock = await report('stock', { ...RANGE, limit: 1000 });
    const soonest = stock.days_of_cover[0];

    expect(stock.low_stock.map((row: any) => row.sku)).toContain('TEA-IRN');
    expect(stock.out_of_stock.map((row: any) => row.sku)).toContain('BRD-MPL');
    expect(stock.overview).toMatchObject({
      low_stock_count: stock.low_stock.length,
      out_of_stock_count: stock.out_of_stock.length,
    });
    expect((await report('products')).overview).toMatchObject({
      low_stock_count: stock.low_stock.length,
      out_of_stock_count: stock.out_of_stock.length,
    });
    expect(soonest.days_of_cover).toBeCloseTo((soonest.stock_quantity * 191) / soonest.items_sold, 1);
    expect(stock.slow_movers.filter((row: any) => row.days_of_cover !== null && row.days_of_cover <= 90)).toEqual([]);
  });

  it("value stock as WooCommerce's products do", needsWooCommerce, async () => {
    const expected = await php(
      `$units = $value = $low = 0;
      foreach (wc_get_products(['limit' => -1, 'status' => ['publish', 'private'], 'type' => ['simple', 'variable', 'variation']]) as $product) {
        if ($product->get_manage_stock('edit') === true && $product->get_stock_quantity() > 0) {
          $units += $product->get_stock_quantity();
          $value += $product->get_stock_quantity() * (float) $product->get_price();
          $low += (int) ($product->get_stock_quantity() <= wc_get_low_stock_amount($product));
        }
      }
      return ['stock_units' => $units, 'stock_value' => wc_format_decimal($value, 2), 'low_stock_count' => $low];`,
    );

    expect((await report('stock')).overview).toMatchObject(expected);
  });

  it('give a conversion rate only when visitors are supplied', async () => {
    expect(await report('overview', RANGE)).toMatchObject({
      conversion_basis: 'none',
      overview: { conversion_rate: null },
    });

    const counted = await withFixture('visitor-counter', () => report('overview', RANGE));

    expect(counted).toMatchObject({
      conversion_basis: 'visitors',
      overview: { conversion_rate: counted.overview.total_orders / 10 },
    });
  });

  it('are the same with WooCommerce deactivated', needsWooCommerce, async () => {
    const read = async () => {
      const answers = await Promise.all(REPORTS.map((name) => report(name, RANGE)));
      return JSON.parse(JSON.stringify(answers, (key, value) => (key === 'edit_url' ? undefined : value)));
    };
    const expected = await read();

    await withoutWooCommerce(async () => {
      await ok(api('administrator').post('/index/rebuild'));
      await finishIndex();
      expect(await read()).toEqual(expected);
    });
  });

  it('cost no more queries for all time than for a week', async () => {
    const queries = async (name: string, period: string) =>
      JSON.parse((await staff.get(`/analytics/${name}`, { period, compare: 'none' })).headers.get('x-probe')!);

    await withFixture('request-probe', async () => {
      for (const name of ['overview', 'revenue', 'products', 'customers']) {
        const [week, all] = [await queries(name, '7'), await queries(name, 'all')];
        expect(all.orders).toBe(0);
        expect(all.queries - week.queries, name).toBeLessThanOrEqual(8);
        expect(all.queries, name).toBeLessThanOrEqual(50);
      }
    });
  });

  it('are open to someone who may see reports but no orders', async () => {
    await php('get_userdata($args)->add_cap("view_woocommerce_reports");', (await session('editor', 'analyst')).userId);

    expect((await report('overview', {}, api('editor', { person: 'analyst' }))).recent_orders).toEqual([]);
    expect((await report('overview')).recent_orders).toHaveLength(5);
  });
});

describe('periods', () => {
  it("have one bucket for each calendar step, from the site's first weekday", async () => {
    const buckets = async (granularity: string) =>
      (await report('revenue', { ...days('2020-02-27', '2020-03-09'), granularity })).chart_data.map(
        (row: any) => `${row.date} ${row.date_start} ${row.date_end}`,
      );

    expect(await buckets('day')).toHaveLength(12);
    expect(await buckets('month')).toEqual(['2020-02-01 2020-02-27 2020-02-29', '2020-03-01 2020-03-01 2020-03-09']);
    expect(await withOptions({ start_of_week: 0 }, () => buckets('week'))).toEqual([
      '2020-02-23 2020-02-27 2020-02-29',
      '2020-03-01 2020-03-01 2020-03-07',
      '2020-03-08 2020-03-08 2020-03-09',
    ]);
    expect((await report('revenue', { period: '7' })).period).toEqual({ ...days(ago(6), today), granularity: 'day' });
  });

  it('are compared with as many days before, or with a year earlier', async () => {
    const [now, before] = [
      await report('revenue', days(ago(39), ago(10))),
      await report('revenue', days(ago(69), ago(40))),
    ];
    const leap = await report('revenue', { ...days('2020-02-01', '2020-02-29'), compare: 'year' });

    expect(now.comparison).toMatchObject({
      ...days(ago(69), ago(40)),
      overview: before.overview,
      chart_data: before.chart_data,
    });
    expect(now.comparison.change.net_revenue).toBeCloseTo(
      (now.overview.net_revenue / before.overview.net_revenue - 1) * 100,
      1,
    );
    expect(leap.comparison).toMatchObject({ ...days('2019-02-01', '2019-02-28'), change: { net_revenue: null } });
    expect(leap.comparison.chart_data).toHaveLength(29);
    expect((await report('revenue', { period: 'all' })).comparison).toBeNull();
    expect((await report('customers')).comparison.overview).not.toHaveProperty('vip');
  });

  it.each([
    ['date_end', days('2025-02-02', '2025-02-01')],
    ['date_start', days('2025-02-30', '2025-03-01')],
    ['date_start', { date_end: '2025-03-01' }],
    ['granularity', { ...days('2020-01-01', '2022-09-27'), granularity: 'day' }],
    ['date_start', days('1900-01-01', '2025-01-01')],
    ['period', { period: '13' }],
    ['currency', { currency: "US'D" }],
  ])('name %s when %j is wrong', async (field, query) => {
    expect(Object.keys(await faults(staff.get('/analytics/revenue', query)))).toEqual([field]);
  });

  it('may have exactly 1,000 buckets', async () => {
    expect(
      (await report('revenue', { ...days('2020-01-01', '2022-09-26'), granularity: 'day' })).chart_data,
    ).toHaveLength(1000);
  });
});
