import type { StoreOptions } from '../../scripts/store/options.ts';
import { startThrowaway } from '../../scripts/store/throwaway.ts';
import { storeTools, type StoreTools } from './tools.ts';

export type ExtraStore = StoreTools & { stop(): Promise<void> };
type Options = Omit<StoreOptions, 'name'>;

/** A throw-away store, without sample data unless `orders` is given. Starting one takes about ten seconds. */
export async function startExtraStore(options: Options = {}): Promise<ExtraStore> {
  const { store, discard } = await startThrowaway({ orders: 0, ...options });
  const tools = storeTools(store);
  async function stop() {
    try {
      tools.phpLog.check();
    } finally {
      await discard();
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
