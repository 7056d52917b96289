import { Problem } from '../../lib/problem.ts';
import { TABLE_PREFIX } from '../../store/layout.ts';
import { query } from '../../store/query.ts';
import type { Bench, Row } from '../bench.ts';
import { atLeast, atMost, type Result } from '../result.ts';

const memory = (id: string, work: string, megabytes: number): Result => ({
  id,
  work,
  unit: 'MB',
  woonoow: megabytes,
  against: {},
  targets: [atMost(128, megabytes, 'MB')],
});

async function countOrders(bench: Bench): Promise<number> {
  const sql = `SELECT COUNT(*) AS total FROM ${TABLE_PREFIX}wc_orders WHERE type = 'shop_order' AND status LIKE 'wc-%' AND status <> 'wc-checkout-draft'`;
  return (await query<{ total: number }>(bench.store, sql))[0]?.total ?? 0;
}

async function secondsFor(task: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await task();
  return (performance.now() - start) / 1000;
}

export const csvExport: Row = {
  id: 'export',
  async measure(bench) {
    let lines = 0;
    let seconds = 0;
    const download = async () => {
      const response = await bench.request('wp-json/woonoow/v1/orders/export', { headers: { 'X-Probe': '1' } });
      for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
        for (let at = chunk.indexOf(10); at !== -1; at = chunk.indexOf(10, at + 1)) lines++;
      }
    };
    const { megabytes } = await bench.probe(async () => (seconds = await secondsFor(download)));
    const orders = await countOrders(bench);
    if (lines <= orders) throw new Problem(`The export has ${lines} lines for ${orders} orders.`);
    return [
      { id: 'export-rate', work: 'CSV export', unit: 'orders/s', woonoow: orders / seconds, against: {}, targets: [] },
      memory('export-memory', 'CSV export, peak memory', megabytes),
    ];
  },
};

export const backfill: Row = {
  id: 'backfill',
  async measure(bench) {
    let seconds = 0;
    const rebuild = async () => {
      await (
        await bench.request('wp-json/woonoow/v1/index/rebuild', { method: 'POST', headers: { 'X-Probe': '1' } })
      ).text();
      await bench.finishIndex();
    };
    const { megabytes } = await bench.probe(async () => (seconds = await secondsFor(rebuild)));
    const rate = (await countOrders(bench)) / seconds;
    return [
      {
        id: 'backfill-rate',
        work: 'Backfill by background jobs',
        unit: 'orders/s',
        woonoow: rate,
        against: {},
        targets: [atLeast(2000, rate, 'orders/s')],
      },
      memory('backfill-memory', 'Backfill, peak memory', megabytes),
    ];
  },
};
