import { mo } from 'gettext-parser';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appUrl, expect, expectAccessible, test } from '../support/browser.ts';
import { chip, expectNoSidewaysScroll, rows, searchBox } from '../support/order-list.ts';
import { php, session, store, withFixture } from '../support/store.ts';

const PHONE = { width: 390, height: 844 };

for (const colorScheme of ['light', 'dark'] as const) {
  for (const viewport of [{ width: 1440, height: 900 }, PHONE]) {
    test(`the order list is accessible: ${colorScheme}, ${viewport.width} px`, async ({ page, open }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      await open('/orders?total_min=1');
      await rows(page).first().getByRole('checkbox').check();
      await expectAccessible(page);
      await chip(page, 'Date').click();
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      await searchBox(page).fill('qqqqqq');
      await expect(page.getByRole('heading', { name: 'No orders match' })).toBeVisible();
      await expectAccessible(page);
    });
  }
}

test('a phone gets cards and tall controls, and no width scrolls sideways', async ({ page, open }) => {
  await open('/orders?date_start=2001-01-01&total_min=1');
  await rows(page).first().getByRole('checkbox').check();
  const control = page.getByRole('button', { name: 'Sort' });
  await expect(control).toHaveCSS('height', '36px');

  for (const width of [1024, 783, 640, 390, 320]) {
    await page.setViewportSize({ width, height: 800 });
    await expect(page.getByRole('table')).toHaveCount(width < 640 ? 0 : 1);
    await expectNoSidewaysScroll(page);
  }
  await expect(control).toHaveCSS('height', '44px');
  await open('/orders?status=failed');
  await expect(page.getByRole('tab', { name: /^Failed/ })).toBeInViewport({ ratio: 0.9 });
});

test('right to left mirrors the list and its menus', async ({ page, open }) => {
  await withFixture('right-to-left', () => open('/orders'));
  const cells = rows(page).first().getByRole('cell');
  expect((await cells.first().boundingBox())!.x).toBeGreaterThan((await cells.last().boundingBox())!.x);
  await expectNoSidewaysScroll(page);
  await page.getByRole('button', { name: 'Sort' }).click();
  await expect(page.getByRole('menu', { name: 'Sort' })).toHaveCSS('direction', 'rtl');
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
});

test("our styles change nothing outside the app, and wp-admin's nothing inside", async ({ page, open }) => {
  await open('/orders');
  await expect(rows(page)).toHaveCount(20);
  await page.keyboard.press('f');
  await expect(page.getByRole('dialog', { name: 'Date' })).toBeVisible();

  const changedWithout = (sheets: string, elements: string) =>
    page.evaluate(
      ([sheets, elements]) => {
        const properties =
          'color background-color font margin-top padding border border-radius box-shadow box-sizing display min-height text-decoration'.split(
            ' ',
          );
        const all = [...document.querySelectorAll(elements)];
        const read = () =>
          all.map((element) => properties.map((name) => getComputedStyle(element).getPropertyValue(name)).join());
        const links = [...document.querySelectorAll<HTMLLinkElement>(`link[rel=stylesheet]${sheets}`)];
        if (links.length === 0 || all.length < 50) throw new Error('There is nothing to compare.');
        const before = read();
        links.forEach(({ sheet }) => (sheet!.disabled = true));
        const after = read();
        links.forEach(({ sheet }) => (sheet!.disabled = false));
        return all
          .filter((_, index) => before[index] !== after[index])
          .map((element) => element.outerHTML.slice(0, 120));
      },
      [sheets, elements] as const,
    );

  expect(await changedWithout(':not([id^=woonoow])', '#woonoow-admin-app *')).toEqual([]);
  expect(
    await changedWithout('[id^=woonoow]', 'html, body, body :not(#woonoow-admin-app, #woonoow-admin-app *)'),
  ).toEqual([]);
});

test.describe('a translation installed in wp-content/languages', () => {
  const folder = join(store.root, 'wp-content/languages/plugins');
  const files = {
    'woonoow-nl_NL-0123abcd.json': JSON.stringify({
      locale_data: { messages: { '': {}, 'Search orders': ['Bestellingen zoeken'] } },
    }),
    'woonoow-nl_NL.mo': mo.compile({
      charset: 'utf-8',
      headers: {},
      translations: { '': { 'Search orders': { msgid: 'Search orders', msgstr: ['Bestellingen zoeken'] } } },
    }),
  };

  for (const [name, content] of Object.entries(files)) {
    test(`reaches only the user of that language: ${name}`, async ({ page, pageAs, open }) => {
      await php("update_user_meta($args, 'locale', 'nl_NL');", (await session('shop_manager', 'dutch')).userId);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, name), content);
      try {
        const dutch = await pageAs('shop_manager', 'dutch');
        await dutch.goto(appUrl('/orders'));
        await expect(dutch.getByRole('searchbox', { name: 'Bestellingen zoeken' })).toBeVisible();
        await open('/orders');
        await expect(searchBox(page)).toBeVisible();
      } finally {
        rmSync(join(folder, name));
      }
    });
  }
});
