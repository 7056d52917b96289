import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { BrowserErrors } from './browser-errors.ts';
import { needsWooCommerce as requirement, phpLog, session, store, type Role } from './store.ts';

export { expect };

const APP = '#woonoow-admin-app';
const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Radix and sonner render outside the app's element. */
const PORTALS = [
  '[data-radix-popper-content-wrapper]',
  '[role=dialog][data-state]',
  '[role=alertdialog]',
  '[data-sonner-toaster]',
];

export const appUrl = (route: string, siteUrl = store.url): string =>
  `${siteUrl}/wp-admin/admin.php?page=woonoow#${route}`;

interface Fixtures {
  /** Who is signed in: `test.use({ role: 'administrator' })`. */
  role: Role;
  /** Loads a screen of the app afresh: `open('/orders')`. */
  open(route: string): Promise<void>;
  /** A page in a browser of its own, for a second person. */
  pageAs(role: Role, person?: string): Promise<Page>;
  /** Chromium logs every failed request as an error. This accepts those to an address, with any status or one. */
  allowFailedRequest(url: string | RegExp, status?: number): void;
  allowConsoleError(pattern: RegExp): void;
  browserErrors: BrowserErrors;
}

export const test = base.extend<Fixtures>({
  role: ['shop_manager', { option: true }],
  baseURL: `${store.url}/`,

  browserErrors: [
    async ({ context }, use) => {
      const errors = new BrowserErrors();
      errors.watch(context);
      await use(errors);
      phpLog.check();
      errors.check();
    },
    { auto: true },
  ],

  context: async ({ context, role }, use) => {
    await context.addCookies((await session(role)).cookies);
    await use(context);
  },

  open: ({ page }, use) =>
    use(async (route) => {
      // Going to the same document with another hash would keep the app's state.
      if (page.url() !== 'about:blank') await page.goto('about:blank');
      await page.goto(appUrl(route));
      await page.locator(`${APP} > *`).first().waitFor({ state: 'attached' });
    }),

  pageAs: async ({ browser, browserErrors }, use) => {
    const pages: Page[] = [];
    await use(async (role, person) => {
      const page = await browser.newPage();
      pages.push(page);
      browserErrors.watch(page.context());
      await page.context().addCookies((await session(role, person)).cookies);
      return page;
    });
    await Promise.all(pages.map((page) => page.close()));
  },

  allowFailedRequest: ({ browserErrors }, use) =>
    use((url, status) =>
      browserErrors.allow(
        (error) =>
          error.startsWith('Failed to load resource') &&
          (status === undefined || error.includes(`status of ${status}`)) &&
          (typeof url === 'string' ? error.includes(url) : url.test(error)),
      ),
    ),

  allowConsoleError: ({ browserErrors }, use) => use((pattern) => browserErrors.allow((error) => pattern.test(error))),
});

/** Skips the file, group or test that calls it when the store has no WooCommerce. */
export function needsWooCommerce(): void {
  test.skip(requirement.skip, requirement.meta.skipReason);
}

/** Checks the app and whatever it has open against WCAG 2.2 AA. */
export async function expectAccessible(page: Page, scope = APP): Promise<void> {
  await expect(page.locator(scope)).toBeAttached();
  // Colours that are still fading in would fail the contrast rule.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every((animation) => animation.playState !== 'running' || animation.effect?.getTiming().iterations === Infinity),
  );
  // The other mode opens a second page for each check, which only frames of other origins need.
  const axe = new AxeBuilder({ page }).setLegacyMode().withTags(WCAG_22_AA);
  const { violations } = await axe.include([scope, ...PORTALS].join(', ')).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  expect(found, 'accessibility violations').toEqual([]);
}
