import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

export default defineConfig({
  resolve: {
    alias: {
      '@': resolve(import.meta.dirname, 'admin-spa/src'),
      '@sdk': resolve(import.meta.dirname, 'sdk'),
    },
  },
  test: {
    testTimeout: MINUTE,
    hookTimeout: 3 * MINUTE,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{sdk,admin-spa,customer-spa,scripts,tests/unit}/**/*.test.{ts,tsx}'] },
      },
      {
        extends: true,
        test: {
          name: 'api',
          include: ['tests/api/**/*.test.ts'],
          globalSetup: 'tests/support/global-setup.ts',
          setupFiles: 'tests/support/vitest-setup.ts',
          // The files share one store.
          fileParallelism: false,
          testTimeout: 2 * MINUTE,
        },
      },
      {
        extends: true,
        test: { name: 'store', include: ['tests/store/**/*.test.ts'], fileParallelism: false, testTimeout: 3 * MINUTE },
      },
    ],
  },
});
