import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, expectAccessible, test } from '../support/browser.ts';
import { expectNoSidewaysScroll } from '../support/order-list.ts';
import { goToReport, REPORTS } from '../support/report-page.ts';

test('every report is accessible, and fits a phone', async ({ page, open }) => {
  test.slow();
  await page.setViewportSize({ width: 390, height: 844 });
  await open('/dashboard');
  for (const [index, name] of REPORTS.entries()) {
    await test.step(name, async () => {
      await goToReport(page, name);
      await expect(page.locator('.recharts-surface').first()).toBeVisible();
      await expectNoSidewaysScroll(page);
      // The reports share their parts, so each takes one of the four looks in turn.
      await page.emulateMedia({ colorScheme: index % 4 < 2 ? 'light' : 'dark' });
      await page.setViewportSize({ width: index % 2 ? 390 : 1440, height: 844 });
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
      await page.setViewportSize({ width: 390, height: 844 });
    });
  }
});

test('the dashboard with its charts stays within 400 KB of gzipped JavaScript', async ({ page, open }) => {
  const scripts = new Set<string>();
  page.on('request', (request) => {
    const file = /admin-spa\/dist\/.+\.js$/.exec(request.url())?.[0];
    if (file) scripts.add(file);
  });
  await open('/dashboard');
  await expect(page.locator('.recharts-surface')).toBeVisible();
  const bytes = [...scripts].reduce((sum, file) => sum + gzipSync(readFileSync(file)).length, 0);
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThan(400_000);
});
