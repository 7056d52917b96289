import type { Page } from '@playwright/test';
import { APP, type Bench, type Row } from '../bench.ts';
import { scriptSize, timeLoad, withBrowser } from '../browser.ts';
import { atMost, timesFaster, within, type Result } from '../result.ts';

const STOCK_OVERVIEW = 'wp-admin/admin.php?page=wc-admin&path=/analytics/overview';
const STOCK_FIGURE = '.woocommerce-summary:not(.is-placeholder) .woocommerce-summary__item-value';

const day = (daysAgo: number) => new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10);
const hasRows = (body: string) => (JSON.parse(body) as []).length > 0;

/** Each of our reports, a figure of it that cannot be zero, and the main request of WooCommerce's screen for it. */
const REPORTS = [
  {
    name: 'revenue',
    figure: 'gross_revenue',
    stock: (after: string, before: string) =>
      `revenue/stats?interval=week&per_page=100&after=${after}&before=${before}`,
    isRight: (body: string) => (JSON.parse(body) as { totals: { total_sales: number } }).totals.total_sales > 0,
  },
  {
    name: 'products',
    figure: 'items_sold',
    stock: (after: string, before: string) =>
      `products?orderby=net_revenue&per_page=25&extended_info=true&after=${after}&before=${before}`,
    isRight: hasRows,
  },
  {
    name: 'customers',
    figure: 'new_customers',
    stock: (after: string, before: string) =>
      `customers?orderby=total_spend&per_page=25&after=${after}&before=${before}`,
    isRight: hasRows,
  },
];

export const reports: Row = {
  id: 'reports',
  async measure(bench) {
    const [start, end] = [day(365), day(1)];
    const results: Result[] = [];
    for (const { name, figure, stock, isRight } of REPORTS) {
      const { woonoow, analytics, floor } = await bench.compare({
        woonoow: bench.timed(
          true,
          `wp-json/woonoow/v1/analytics/${name}?date_start=${start}&date_end=${end}&granularity=week`,
          (body) => Number((JSON.parse(body) as { overview: Record<string, unknown> }).overview[figure]) > 0,
        ),
        analytics: bench.timed(
          false,
          `wp-json/wc-analytics/reports/${stock(`${start}T00:00:00`, `${end}T23:59:59`)}`,
          isRight,
        ),
        floor: bench.floor(),
      });
      results.push({
        id: `report-${name}`,
        work: `The ${name} report, 365 days`,
        unit: 'ms',
        woonoow,
        against: { 'wc-analytics': analytics, floor },
        targets: [timesFaster(4, 'wc-analytics', analytics, woonoow), within(2, 'floor', floor, woonoow)],
      });
    }
    return results;
  },
};

const openOurs = (bench: Bench, page: Page) => timeLoad(bench, page, `${APP}#/dashboard`, '[data-figure]');
const openStock = (bench: Bench, page: Page) => timeLoad(bench, page, STOCK_OVERVIEW, STOCK_FIGURE);

export const dashboard: Row = {
  id: 'dashboard',
  measure: (bench) =>
    withBrowser(bench, async (page): Promise<Result[]> => {
      const { woonoow, stock } = await bench.compare(
        {
          woonoow: { plugin: true, sample: () => openOurs(bench, page) },
          stock: { plugin: false, sample: () => openStock(bench, page) },
        },
        { warmUp: 3 },
      );

      await openOurs(bench, page);
      await page.locator('.recharts-surface').waitFor();
      const size = await scriptSize(page, /\/plugins\/woonoow\//);
      const whole = await scriptSize(page, /./);
      await bench.setPlugin(false);
      await openStock(bench, page);
      const stockSize = await scriptSize(page, /./);
      await bench.setPlugin(true);

      return [
        {
          id: 'open-dashboard',
          work: 'Open the dashboard until figures show, warm cache',
          unit: 'ms',
          woonoow,
          against: { 'Analytics overview': stock },
          targets: [timesFaster(4, 'the Analytics overview', stock, woonoow)],
        },
        {
          id: 'javascript-charts',
          work: 'Our JavaScript for the dashboard with its charts, gzipped',
          unit: 'KB',
          woonoow: size,
          against: { "our whole page with WordPress's scripts": whole, 'whole Analytics overview': stockSize },
          targets: [atMost(400, size, 'KB')],
        },
      ];
    }),
};
