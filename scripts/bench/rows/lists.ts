import { TABLE_PREFIX } from '../../store/layout.ts';
import { query } from '../../store/query.ts';
import { CLASSIC_ORDERS, type Bench, type Row } from '../bench.ts';
import { timesFaster, within, type Result } from '../result.ts';

const PAGE = 20;

async function compareLists(bench: Bench, id: string, work: string, factor: number, search = ''): Promise<Result[]> {
  const term = encodeURIComponent(search);
  const filter = `per_page=${PAGE}${term && `&search=${term}`}`;
  const enough = (rows: number) => (search ? rows > 0 : rows === PAGE);
  const { woonoow, rest, classic, floor } = await bench.compare({
    woonoow: bench.timed(true, `wp-json/woonoow/v1/orders?${filter}`, (body) =>
      enough((JSON.parse(body) as { items: [] }).items.length),
    ),
    rest: bench.timed(false, `wp-json/wc/v3/orders?${filter}`, (body) => enough((JSON.parse(body) as []).length)),
    classic: bench.timed(false, `${CLASSIC_ORDERS}${term && `&s=${term}&search-filter=all`}`, (body) =>
      enough(body.split('<tr id="order-').length - 1),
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
    // The surname of a typical order: half of all orders have a more common one.
    const [typical] = await query<{ name: string }>(
      bench.store,
      `SELECT name FROM (
         SELECT last_name AS name, SUM(COUNT(*)) OVER (ORDER BY COUNT(*) DESC, last_name) / SUM(COUNT(*)) OVER () AS share
         FROM ${TABLE_PREFIX}wc_order_addresses WHERE address_type = 'billing' GROUP BY last_name
       ) names WHERE share >= 0.5 ORDER BY share LIMIT 1`,
    );
    if (!typical) throw new Error('The store has no orders to search.');
    return compareLists(bench, 'search', `Search orders by surname (${typical.name})`, 10, typical.name);
  },
};
