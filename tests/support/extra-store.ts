import { randomBytes } from 'node:crypto';
import { startStore, stopStore } from '../../scripts/store/lifecycle.ts';
import type { StoreOptions } from '../../scripts/store/options.ts';
import { storeTools, type StoreTools } from './tools.ts';

export type ExtraStore = StoreTools & { stop(): Promise<void> };
type Options = Omit<StoreOptions, 'name'>;

export const uniqueStoreName = (): string => `test-${randomBytes(4).toString('hex')}`;

/** A throw-away store, without sample data unless `orders` is given. Starting one takes about ten seconds. */
export async function startExtraStore(options: Options = {}): Promise<ExtraStore> {
  const name = uniqueStoreName();
  const { store } = await startStore({ name, orders: 0, offline: true, ...options }).catch(async (error: unknown) => {
    await stopStore(name, { purge: true });
    throw error;
  });
  const tools = storeTools(store);
  async function stop() {
    try {
      tools.phpLog.check();
    } finally {
      await stopStore(name, { purge: true });
    }
  }
  return { ...tools, stop };
}

export async function withExtraStore<T>(options: Options, task: (extra: ExtraStore) => Promise<T>): Promise<T> {
  const extra = await startExtraStore(options);
  try {
    return await task(extra);
  } finally {
    await extra.stop();
  }
}
