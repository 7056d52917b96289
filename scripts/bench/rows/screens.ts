import type { Page } from '@playwright/test';
import { APP, CLASSIC_ORDERS, type Bench, type Row } from '../bench.ts';
import { scriptSize, timeLoad, timeRoute, withBrowser } from '../browser.ts';
import { atMost, timesFaster } from '../result.ts';

const OUR_ROW = '[data-order-row]';
const CLASSIC_ROW = '#the-list tr[id^=order-]';

const openOurs = (bench: Bench, page: Page) => timeLoad(bench, page, `${APP}#/orders`, OUR_ROW);
const openClassic = (bench: Bench, page: Page) => timeLoad(bench, page, CLASSIC_ORDERS, CLASSIC_ROW);

export const openList: Row = {
  id: 'open',
  measure: (bench) =>
    withBrowser(bench, async (page) => {
      const newest = await bench.request('wp-json/woonoow/v1/orders?per_page=1');
      const { items } = (await newest.json()) as { items: [{ id: number }] };
      // A fresh load each time, so that the app has no list in memory.
      const fromAnOrder = async () => {
        await timeLoad(bench, page, `${APP}#/orders/${items[0].id}`, '#woonoow-admin-app h1');
        return timeRoute(page, '/orders', OUR_ROW);
      };
      const { load, route, classic } = await bench.compare(
        {
          load: { plugin: true, sample: () => openOurs(bench, page) },
          route: { plugin: true, sample: fromAnOrder },
          classic: { plugin: false, sample: () => openClassic(bench, page) },
        },
        { warmUp: 3 },
      );
      const result = (id: string, work: string, woonoow: number, factor: number) => ({
        id,
        work,
        unit: 'ms' as const,
        woonoow,
        against: { 'classic page': classic },
        targets: [timesFaster(factor, 'the classic page', classic, woonoow)],
      });
      return [
        result('open-list', 'Open the order list until rows show, warm cache', load, 1.5),
        result('open-list-in-app', 'The same, from another WooNooW screen', route, 4),
      ];
    }),
};

export const javascript: Row = {
  id: 'javascript',
  measure: (bench) =>
    withBrowser(bench, async (page) => {
      const woonoow = await scriptSize(page, /\/plugins\/woonoow\//, await openOurs(bench, page));
      const whole = await scriptSize(page, /./);
      await bench.setPlugin(false);
      await openClassic(bench, page);
      const against = {
        "our whole page with WordPress's scripts": whole,
        'whole classic page': await scriptSize(page, /./),
      };
      await bench.setPlugin(true);
      const work = 'Our JavaScript until the order list shows, gzipped';
      return [{ id: 'javascript', work, unit: 'KB', woonoow, against, targets: [atMost(250, woonoow, 'KB')] }];
    }),
};
