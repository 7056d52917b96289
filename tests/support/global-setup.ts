import { Problem } from '../../scripts/lib/problem.ts';
import { isRunning } from '../../scripts/store/control.ts';
import { startThrowaway } from '../../scripts/store/throwaway.ts';

/** Uses the running store that WOONOOW_TEST_STORE names; otherwise makes one for this run, and deletes it after. */
export default async function setUp(): Promise<(() => Promise<void>) | undefined> {
  const named = process.env.WOONOOW_TEST_STORE;
  if (named) {
    if (await isRunning(named)) return;
    throw new Problem(`WOONOOW_TEST_STORE names "${named}", which is not running: npm run store -- up --name ${named}`);
  }

  const { store, discard } = await startThrowaway({});
  process.env.WOONOOW_TEST_STORE = store.name;
  return discard;
}
