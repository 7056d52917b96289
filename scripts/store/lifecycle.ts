import type { ChildProcess } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkout } from '../lib/files.ts';
import { withLock } from '../lib/lock.ts';
import { control, isRunning } from './control.ts';
import { createFiles, install, placePlugin } from './create.ts';
import { describeStore, layout, readState, storesHome, writeState, type Layout, type StoreInfo } from './layout.ts';
import { refuseConflicts, type StoreOptions } from './options.ts';
import { failedToStart, spawnService, stopService } from './services/daemon.ts';

export interface StartedStore {
  store: StoreInfo;
  shortfall: string | null;
  /** Null when the store was running already. The store stops when this process ends, unless it is released. */
  supervisor: ChildProcess | null;
}

async function stopProcesses(at: Layout): Promise<void> {
  await stopService(at, 'supervisor');
  // These two outlive a supervisor that was killed outright.
  await Promise.all([stopService(at, 'php-fpm'), stopService(at, 'mariadb')]);
  rmSync(at.sockets, { recursive: true, force: true });
}

function startSupervisor(at: Layout): Promise<ChildProcess> {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const args = ['--import', tsx, join(checkout, 'scripts/store/supervisor.ts'), at.state];
  const child = spawnService(at, 'supervisor', process.execPath, args, true);
  return new Promise((resolve, reject) => {
    child.once('message', () => resolve(child));
    child.once('exit', () => reject(failedToStart(at, 'supervisor')));
  });
}

async function start(at: Layout, options: StoreOptions): Promise<StartedStore> {
  const existing = readState(at);
  if (existing?.ready) {
    refuseConflicts(options, existing);
    if (options.zip) await placePlugin(at, existing, options.zip);
    else if (await isRunning(at.name)) {
      return { store: describeStore(at, existing), shortfall: existing.shortfall, supervisor: null };
    }
  }

  await stopProcesses(at);
  try {
    const made = existing?.ready ? existing : await createFiles(at, options);
    writeState(at, { ...made, port: options.port ?? made.port });

    const supervisor = await startSupervisor(at);
    const state = readState(at) ?? made;
    const store = describeStore(at, state);
    if (!state.ready) {
      await install(at, state, store);
      writeState(at, { ...state, ready: true });
    }
    await control(at.name, 'pauseJobs', false);
    return { store, shortfall: state.shortfall, supervisor };
  } catch (error) {
    await stopProcesses(at);
    if (!existsSync(at.state)) rmSync(at.dir, { recursive: true, force: true });
    throw error;
  }
}

/** Starts a store, making it first if there is none or its first start never finished. */
export function startStore(options: StoreOptions): Promise<StartedStore> {
  const at = layout(options.name);
  return withLock(at.lock, `the store "${at.name}"`, () => start(at, options));
}

/** Lets the store run on after this process has ended. */
export async function release({ supervisor }: StartedStore): Promise<void> {
  if (supervisor === null) return;
  await new Promise((resolve) => supervisor.send('release', resolve));
  supervisor.disconnect();
  supervisor.unref();
}

/** Returns whether there was such a store. */
export async function stopStore(name: string, { purge = false } = {}): Promise<boolean> {
  const at = layout(name);
  if (!existsSync(at.dir)) return false;
  await stopProcesses(at);
  if (purge)
    await withLock(at.lock, `the store "${name}"`, async () => rmSync(at.dir, { recursive: true, force: true }));
  return true;
}

export function findStore(name: string): StoreInfo | null {
  const at = layout(name);
  const state = readState(at);
  return state?.ready ? describeStore(at, state) : null;
}

export function listStores(): StoreInfo[] {
  const entries = existsSync(storesHome()) ? readdirSync(storesHome(), { withFileTypes: true }) : [];
  return entries.filter((entry) => entry.isDirectory()).flatMap((entry) => findStore(entry.name) ?? []);
}
