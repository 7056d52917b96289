import { once } from 'node:events';
import { onInterrupt } from '../lib/interrupt.ts';
import { say } from '../lib/output.ts';
import { prepare } from '../setup/prepare.ts';
import { announce } from './announce.ts';
import { layout, type StoreInfo } from './layout.ts';
import { findStore, startStore, stopStore } from './lifecycle.ts';
import { parseUpFlags } from './options.ts';

const FIRST_PORT = 8400;

/** Starts something that runs beside the store, and returns how to stop it. */
type Companion = (store: StoreInfo) => Promise<() => Promise<void>>;

/** Runs a store until Ctrl-C. One that was running already is left running. */
export async function runInForeground(companion?: Companion): Promise<void> {
  const { options, json, build } = parseUpFlags(process.argv.slice(2));
  const cleanUps: (() => Promise<unknown>)[] = [];
  const cleanUp = async () => {
    for (const step of cleanUps.splice(0)) await step();
  };
  let interrupted = false;
  onInterrupt(() => {
    interrupted = true;
    return cleanUp();
  });

  await prepare({ build });
  const started = await startStore({
    ...options,
    port: options.port ?? (findStore(options.name) ? undefined : FIRST_PORT),
  });
  const { supervisor, store } = started;
  if (supervisor) cleanUps.push(() => stopStore(store.name));
  if (companion) cleanUps.unshift(await companion(store));
  announce(started, json);

  if (!supervisor) return say(`This store was running already. To stop it: npm run store -- down --name ${store.name}`);
  say('Press Ctrl-C to stop.');
  const [code] = await once(supervisor, 'exit');
  if (interrupted) return;
  say(code === 0 ? 'The store was stopped.' : `The store stopped by itself. See ${layout(store.name).logs}.`);
  await cleanUp();
  process.exit(code === 0 ? 0 : 1);
}
