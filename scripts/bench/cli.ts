import { cpus } from 'node:os';
import { parseFlags, someOf, wholeNumber } from '../lib/flags.ts';
import { onInterrupt } from '../lib/interrupt.ts';
import { say } from '../lib/output.ts';
import { prepare } from '../setup/prepare.ts';
import { startStore, stopStore } from '../store/lifecycle.ts';
import { MAX_ORDERS, purgeCommand } from '../store/options.ts';
import { runPhp } from '../store/wordpress.ts';
import { Bench } from './bench.ts';
import { describe, type Result } from './result.ts';
import { backfill, csvExport } from './rows/bulk.ts';
import { floor, list, search } from './rows/lists.ts';
import { dashboard, reports } from './rows/reports.ts';
import { javascript, openList } from './rows/screens.ts';
import { shop } from './rows/shop.ts';

// The backfill is last: the database goes on writing for a while after it.
const ROWS = [floor, list, search, openList, javascript, reports, dashboard, shop, csvExport, backfill];

const flags = parseFlags(process.argv.slice(2), {
  orders: { type: 'string' },
  samples: { type: 'string' },
  only: { type: 'string' },
  offline: { type: 'boolean' },
  json: { type: 'boolean' },
});
const orders = wholeNumber('orders', flags.orders, 100, MAX_ORDERS) ?? 100_000;
const samples = wholeNumber('samples', flags.samples, 1, 1000) ?? 15;
const rows = someOf('only', flags.only, ROWS);

onInterrupt();
await prepare({ tests: true });
const name = `bench-${orders}`;
const { store, supervisor } = await startStore({ name, orders, offline: flags.offline, requireWooCommerce: true });

const results: Result[] = [];
try {
  const bench = await Bench.open(store, samples);
  const software = await runPhp<object>(
    store,
    `return ['php' => PHP_VERSION, 'database' => $wpdb->get_var('SELECT VERSION()')];`,
  );
  const { wordpress, woocommerce } = store;
  const setup = { orders, samples, wordpress, woocommerce, ...software, cores: cpus().length, cpu: cpus()[0]?.model };
  say(
    `${Object.entries(setup)
      .map((entry) => entry.join(' '))
      .join(', ')}\n`,
  );
  try {
    for (const row of rows) {
      for (const result of await row.measure(bench)) {
        results.push(result);
        (flags.json ? say : console.log)(describe(result));
      }
    }
  } finally {
    await bench.close();
  }

  const targets = results.flatMap((result) => result.targets);
  const missed = targets.filter(({ met }) => !met).length;
  const met = targets.length - missed;
  console.log(
    flags.json ? JSON.stringify({ ...setup, met, missed, results }, null, 2) : `\n${met} targets met, ${missed} missed`,
  );
  say(`The store is kept for the next run. To delete it: ${purgeCommand(name)}`);
} finally {
  if (supervisor) await stopStore(name);
}
