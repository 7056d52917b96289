import type { Row } from '../bench.ts';
import { atMost, within, type Result } from '../result.ts';

const SHOP = 'shop/';
const hasProducts = (html: string) => html.includes('add_to_cart_button');

export const shop: Row = {
  id: 'shop',
  async measure(bench): Promise<Result[]> {
    // Three percent is a few milliseconds, which takes more samples to see.
    const sides = { on: bench.timed(true, SHOP, hasProducts, true), off: bench.timed(false, SHOP, hasProducts, true) };
    const time = await bench.compare(sides, { samples: bench.samples * 5 });

    const visit = async () => (await bench.request(SHOP, { guest: true, headers: { 'X-Probe': '1' } })).text();
    const sample = async () => (await bench.probe(visit)).queries;
    const queries = await bench.compare(
      { on: { plugin: true, sample }, off: { plugin: false, sample } },
      { samples: 3, warmUp: 1 },
    );
    const assets = (await visit()).match(/\/plugins\/woonoow\/|id=["']woonoow-/g)?.length ?? 0;

    return [
      {
        id: 'shop-time',
        work: 'A shop page, time',
        unit: 'ms',
        woonoow: time.on,
        against: { 'plugin off': time.off },
        targets: [within(1.03, 'plugin off', time.off, time.on)],
      },
      {
        id: 'shop-queries',
        work: 'A shop page, queries',
        unit: 'queries',
        woonoow: queries.on,
        against: { 'plugin off': queries.off },
        targets: [atMost(2, queries.on - queries.off, 'more')],
      },
      {
        id: 'shop-assets',
        work: 'A shop page, our assets',
        unit: 'files',
        woonoow: assets,
        against: {},
        targets: [atMost(0, assets, 'files')],
      },
    ];
  },
};
