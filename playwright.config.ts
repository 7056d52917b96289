import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/setup/chromium.ts';

export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/support/global-setup.ts',
  // A run empties its folder first, so runs against different stores each have their own.
  outputDir: `test-results/${(process.env.WOONOOW_TEST_OUTPUT ??= process.env.WOONOOW_TEST_STORE ?? 'e2e')}`,
  // The files share one store.
  workers: 1,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
});
