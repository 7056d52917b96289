import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { isRunning } from './control.ts';
import { layout, storesHome, type StoreInfo } from './layout.ts';
import { startStore, stopStore } from './lifecycle.ts';
import type { StoreOptions } from './options.ts';

const NAME = /^throwaway-[0-9a-f]{8}$/;
const HOUR = 3_600_000;

export const throwawayName = (): string => `throwaway-${randomBytes(4).toString('hex')}`;

export interface Throwaway {
  store: StoreInfo;
  discard(): Promise<void>;
}

/** A store for one use. It stops with this process at the latest. */
export async function startThrowaway(options: Omit<StoreOptions, 'name'>, name = throwawayName()): Promise<Throwaway> {
  const discard = async () => void (await stopStore(name, { purge: true }));
  try {
    return { store: (await startStore({ offline: true, ...options, name })).store, discard };
  } catch (error) {
    await discard();
    throw error;
  }
}

/** Deletes those that interrupted runs have left behind. */
export async function sweepThrowaways(): Promise<void> {
  const names = existsSync(storesHome()) ? readdirSync(storesHome()).filter((name) => NAME.test(name)) : [];
  for (const name of names) {
    const changed = statSync(layout(name).dir, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > HOUR && !(await isRunning(name))) await stopStore(name, { purge: true });
  }
}
