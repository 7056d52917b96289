import { TABLE_PREFIX } from '../../store/layout.ts';
import { query } from '../../store/query.ts';
import { CLASSIC_ORDERS, type Bench, type Row, type Side } from '../bench.ts';
import { timesFaster, within, type Result } from '../result.ts';

const PAGE = 20;

/** One side that takes its samples from several in turn. */
function inTurn(sides: Side[]): Side {
  let turn = 0;
  return { plugin: sides.some(({ plugin }) => plugin), sample: () => (sides[turn++ % sides.length] as Side).sample() };
}

async function compareLists(
  bench: Bench,
  id: string,
  work: string,
  factor: number,
  searches = [''],
): Promise<Result[]> {
  const side = (plugin: boolean, path: (term: string) => string, count: (body: string) => number) =>
    inTurn(
      searches.map((search) =>
        bench.timed(plugin, path(encodeURIComponent(search)), (body) =>
          search ? count(body) > 0 : count(body) === PAGE,
        ),
      ),
    );
  const filter = (term: string) => `per_page=${PAGE}${term && `&search=${term}`}`;
  const { woonoow, rest, classic, floor } = await bench.compare({
    woonoow: side(
      true,
      (term) => `wp-json/woonoow/v1/orders?${filter(term)}`,
      (body) => (JSON.parse(body) as { items: [] }).items.length,
    ),
    rest: side(
      false,
      (term) => `wp-json/wc/v3/orders?${filter(term)}`,
      (body) => (JSON.parse(body) as []).length,
    ),
    classic: side(
      false,
      (term) => `${CLASSIC_ORDERS}${term && `&s=${term}&search-filter=all`}`,
      (body) => body.split('<tr id="order-').length - 1,
    ),
    floor: bench.floor(),
  });
  const targets = [timesFaster(factor, 'wc/v3/orders', rest, woonoow), within(1.5, 'floor', floor, woonoow)];
  return [
    { id, work, unit: 'ms', woonoow, against: { 'wc/v3/orders': rest, 'classic page': classic, floor }, targets },
  ];
}

export const floor: Row = {
  id: 'floor',
  async measure(bench) {
    const { woonoow } = await bench.compare({ woonoow: bench.floor() });
    return [{ id: 'floor', work: 'Floor: a route that does nothing', unit: 'ms', woonoow, against: {}, targets: [] }];
  },
};

export const list: Row = { id: 'list', measure: (bench) => compareLists(bench, 'list', `List ${PAGE} orders`, 5) };

export const search: Row = {
  id: 'search',
  async measure(bench) {
    // The surnames of typical orders: half of all orders have a more common one.
    const typical = await query<{ name: string }>(
      bench.store,
      `SELECT name FROM (
         SELECT last_name AS name, SUM(COUNT(*)) OVER (ORDER BY COUNT(*) DESC, last_name) / SUM(COUNT(*)) OVER () AS share
         FROM ${TABLE_PREFIX}wc_order_addresses WHERE address_type = 'billing' GROUP BY last_name
       ) names WHERE share >= 0.5 ORDER BY share LIMIT 5`,
    );
    const names = typical.map(({ name }) => name);
    return compareLists(bench, 'search', `Search orders by surname (${names.join(', ')})`, 10, names);
  },
};
