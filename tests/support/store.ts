// The store that the tests of one run share, for Vitest and Playwright alike.
import { findStore } from '../../scripts/store/lifecycle.ts';
import { storeTools } from './tools.ts';

export { ROLES, type Role, type Session } from '../../scripts/store/session.ts';
export { startExtraStore, withExtraStore, type ExtraStore } from './extra-store.ts';
export type { Mail } from './mail.ts';
export type { StoreTools } from './tools.ts';

const shared = findStore(process.env.WOONOOW_TEST_STORE ?? '');
if (shared === null) throw new Error('No test store is running. Tests that need one belong in tests/api or tests/e2e.');

export const {
  store,
  php,
  sql,
  wp,
  session,
  watchMail,
  withMailDelay,
  runJobs,
  pauseJobs,
  withJobsPaused,
  setOptions,
  withOptions,
  activateFixture,
  deactivateFixture,
  withFixture,
  withoutWooCommerce,
  withoutWooNooW,
  phpLog,
  allowPhpError,
} = storeTools(shared);

/** Vitest options: `describe('…', needsWooCommerce, () => {})`, and the same for `it`. */
export const needsWooCommerce = {
  skip: store.woocommerce === null,
  meta: { skipReason: 'needs WooCommerce, which is not on this machine' },
};
