import { parseFlags } from '../lib/flags.ts';
import { onInterrupt } from '../lib/interrupt.ts';
import { say } from '../lib/output.ts';
import { Problem } from '../lib/problem.ts';
import { attempt } from '../lib/process.ts';
import { prepare } from '../setup/prepare.ts';
import { announce } from './announce.ts';
import { isRunning } from './control.ts';
import { findStore, listStores, release, startStore, stopStore } from './lifecycle.ts';
import { parseUpFlags, storeName } from './options.ts';
import { wpCli } from './wordpress.ts';

const USAGE = `Usage: npm run -s store -- COMMAND

  up    [--name NAME] [--json] [--orders N] [--zip FILE] [--wordpress V] [--woocommerce V]
        [--without-woocommerce] [--offline] [--subfolder DIR] [--plain-permalinks] [--port N] [--no-build]
  down  [--name NAME] [--purge]
  list  [--json]
  wp    [--name NAME] -- ARGUMENTS`;

async function up(args: string[]): Promise<void> {
  const { options, json, build } = parseUpFlags(args);
  onInterrupt();
  await prepare({ build });
  const started = await startStore(options);
  await release(started);
  announce(started, json);
}

async function down(args: string[]): Promise<void> {
  const flags = parseFlags(args, { name: { type: 'string' }, purge: { type: 'boolean' }, json: { type: 'boolean' } });
  const name = storeName(flags.name);
  const found = await stopStore(name, { purge: flags.purge });
  if (flags.json) console.log(JSON.stringify({ name, found }));
  else
    say(
      found ? `The store "${name}" is ${flags.purge ? 'deleted' : 'stopped'}.` : `There is no store named "${name}".`,
    );
}

async function list(args: string[]): Promise<void> {
  const flags = parseFlags(args, { json: { type: 'boolean' } });
  const stores = await Promise.all(
    listStores().map(async (store) => ({ ...store, running: await isRunning(store.name) })),
  );
  if (flags.json) console.log(JSON.stringify(stores));
  else if (stores.length === 0) say('This checkout has no stores.');
  else console.table(stores, ['name', 'running', 'url', 'orders', 'wordpress', 'woocommerce']);
}

async function wp(args: string[]): Promise<void> {
  const split = args.indexOf('--');
  if (split === -1)
    throw new Problem('Put "--" before the arguments for WP-CLI: wp --name NAME -- woonoow index rebuild');
  const name = storeName(parseFlags(args.slice(0, split), { name: { type: 'string' } }).name);
  const store = findStore(name);
  if (store === null || !(await isRunning(name))) {
    throw new Problem(`The store "${name}" is not running. Start it: npm run store -- up --name ${name}`);
  }
  process.exitCode = (await attempt(...wpCli(store, args.slice(split + 1)), { stdio: 'inherit' })).code;
}

const [name = '', ...args] = process.argv.slice(2);
const command = new Map(Object.entries({ up, down, list, wp })).get(name);

if (command) await command(args);
else if (['help', '--help'].includes(name)) console.log(USAGE);
else throw new Problem(name === '' ? USAGE : `There is no command "${name}".\n${USAGE}`);
