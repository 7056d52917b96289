import type { Download } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { appUrl, expect, test } from '../support/browser.ts';
import {
  chip,
  expectMatching,
  expectRows,
  ORDERS_REQUEST,
  row,
  rows,
  searchBox,
  storedOrders,
} from '../support/order-list.ts';
import { session, sql, withExtraStore, withOptions, withoutWooCommerce } from '../support/store.ts';

const exportedNumbers = async (download: Download) =>
  [...(await readFile(await download.path(), 'utf8')).matchAll(/^"?(\d+)"?,/gm)].map(([, number]) => Number(number));

test('tabs count the orders of each status, and Back returns to the one before', async ({ page, open }) => {
  await open('/orders');
  await expectMatching(page);
  const tab = page.getByRole('tab', { name: /^Cancelled/ });
  await tab.click();
  const cancelled = await expectMatching(page, "o.status = 'wc-cancelled'");
  await expect(tab).toHaveText(`Cancelled ${cancelled.length}`);
  await page.goBack();
  await expectMatching(page);
});

test('search follows typing, keeps its rows meanwhile, and says when nothing matches', async ({ page, open }) => {
  await open('/orders?page=2');
  await expect(rows(page)).toHaveCount(20);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(ORDERS_REQUEST, (route) => held.then(() => route.continue()));
  await searchBox(page).pressSequentially('muller');
  await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'true');
  await expect(rows(page)).toHaveCount(20);
  release();
  await expect(page.getByRole('table')).toHaveAttribute('aria-busy', 'false');
  await expect(rows(page).first()).toContainText('Müller');
  await expect(page).toHaveURL(/#\/orders\?search=muller$/);

  await searchBox(page).fill('qqqqqq');
  await page.getByRole('button', { name: 'Show all orders' }).click();
  await expect(searchBox(page)).toHaveValue('');
  await expectMatching(page);
});

test('filters add up, outlast a reload and come off one by one', async ({ page, open }) => {
  await open('/orders');
  await chip(page, 'Country').click();
  await page.getByRole('button', { name: 'United States' }).click();
  await chip(page, 'Payment').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /bank transfer/i })
    .click();
  await chip(page, 'Total').click();
  await page.getByLabel('Minimum').fill('50');
  await page.getByLabel('Maximum').fill('20');
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Maximum')).toHaveAccessibleDescription('This is less than the minimum.');
  await page.getByLabel('Maximum').fill('1,200.50');
  await page.keyboard.press('Enter');

  const paidByBank = "o.payment_method = 'bacs' AND o.total_amount BETWEEN 50 AND 1200.50";
  await expect(chip(page, 'Total')).toHaveText('Total $50.00 – $1,200.50');
  await page.reload();
  await expectMatching(
    page,
    `${paidByBank} AND o.id IN (SELECT order_id FROM wp_wc_order_addresses WHERE country = 'US')`,
  );
  await page.getByRole('button', { name: 'Remove filter: Country' }).click();
  await expectMatching(page, paidByBank);
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expectMatching(page);
});

test('a product and a customer are chosen by searching', async ({ page, open }) => {
  const bought = `o.id IN (SELECT order_id FROM wp_woocommerce_order_items JOIN wp_woocommerce_order_itemmeta m USING (order_item_id)
    JOIN wp_postmeta sku ON sku.post_id = m.meta_value AND sku.meta_key = '_sku' AND sku.meta_value = 'CND-CED' WHERE m.meta_key = '_product_id')`;
  await open('/orders');
  await chip(page, 'Product').click();
  await page.keyboard.type('CND-CED');
  await page.getByRole('option', { name: /CND-CED/ }).click();
  const [id] = await expectMatching(page, bought);

  const [{ email }] = await sql('SELECT billing_email email FROM wp_wc_orders WHERE id = ?', [id]);
  await chip(page, 'Customer').click();
  await page.keyboard.type(email);
  await page.getByRole('option').filter({ hasText: email }).first().click();
  await expectMatching(page, `${bought} AND o.billing_email = '${email}'`);
});

test.describe('in a browser far from the store', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });

  test("periods and dates are the store's", async ({ page, open }) => {
    const [{ day }] = await sql(
      "SELECT DATE(MAX(date_created_gmt) - INTERVAL 3 DAY) day FROM wp_wc_orders WHERE type = 'shop_order'",
    );
    const between = (from: number, to: number) =>
      `DATEDIFF(o.date_created_gmt - INTERVAL 10 HOUR, '${day}') BETWEEN ${from} AND ${to}`;
    // Late in the evening in Honolulu, when it is tomorrow in Tokyo and in UTC.
    await page.clock.setFixedTime(`${day}T23:00:00-10:00`);

    await withOptions({ timezone_string: 'Pacific/Honolulu' }, async () => {
      await open('/orders');
      await expect(rows(page)).toHaveCount(20);
      await page.keyboard.press('f');
      await page.getByRole('button', { name: 'Last 7 days' }).click();
      await expectMatching(page, between(-6, 0));
      await page.keyboard.press('t');
      await expect(chip(page, 'Date')).toHaveText('Date Last 14 days');

      await chip(page, 'Date').click();
      await page.getByLabel('From', { exact: true }).fill('2001-01-01');
      await page.getByRole('button', { name: 'Apply' }).click();
      await expectMatching(page, between(-99999, 0));
      await expect(chip(page, 'Date')).toContainText('Jan 1, 2001');
    });
  });
});

test('headings sort both ways, and a page past the end leads to the last', async ({ page, open }) => {
  await open('/orders');
  const total = page.getByRole('columnheader', { name: 'Total' });
  await total.getByRole('button').click();
  await expectMatching(page, '1', 'o.total_amount DESC');
  await total.getByRole('button').click();
  await expect(total).toHaveAttribute('aria-sort', 'ascending');
  await expectMatching(page, '1', 'o.total_amount, o.id');

  const all = await storedOrders();
  await open('/orders?page=99999');
  await expectRows(page, all.slice(Math.floor((all.length - 1) / 20) * 20));
});

test('columns and saved views follow the user to another browser', async ({ pageAs }) => {
  await sql("DELETE FROM wp_usermeta WHERE user_id = ? AND meta_key = 'wp_woonoow_preferences'", [
    (await session('shop_manager', 'tidy')).userId,
  ]);
  const first = await pageAs('shop_manager', 'tidy');
  await first.goto(appUrl('/orders?status=refunded&total_min=10'));
  await first.getByRole('button', { name: 'Columns' }).click();
  await first.getByRole('menuitemcheckbox', { name: 'Email' }).click();
  await first.getByRole('menuitemcheckbox', { name: 'Payment' }).click();
  await first.keyboard.press('Escape');
  await first.getByRole('button', { name: 'Views' }).click();
  await first.getByRole('menuitem', { name: 'Save this view' }).click();
  await first.getByRole('textbox', { name: 'Name' }).fill('Big refunds');
  await first.keyboard.press('Enter');
  await expect(first.getByText('View saved')).toBeVisible();

  const second = await pageAs('shop_manager', 'tidy');
  await second.goto(appUrl('/orders'));
  await expect(second.getByRole('columnheader', { name: 'Email' })).toBeVisible();
  await expect(second.getByRole('columnheader', { name: 'Payment' })).toHaveCount(0);
  await second.getByRole('button', { name: 'Views' }).click();
  await second.getByRole('menuitemradio', { name: 'Big refunds' }).click();
  await expectMatching(second, "o.status = 'wc-refunded' AND o.total_amount >= 10");
  await second.getByRole('button', { name: 'Big refunds' }).click();
  await second.getByRole('menuitem', { name: /^Delete/ }).click();
  await expect(second.getByRole('button', { name: 'Views' })).toBeVisible();
});

test('J, K, X and Enter work the rows, and a hovered row is fetched ahead', async ({ page, open }) => {
  await open('/orders');
  const ids = await expectMatching(page);
  await Promise.all([page.waitForRequest(new RegExp(`v1/orders/${ids[5]}\\b`)), row(page, ids[5]!).hover()]);

  for (const key of 'jjjkx') await page.keyboard.press(key);
  await expect(row(page, ids[1]!).getByRole('checkbox')).toBeChecked();
  await row(page, ids[6]!).getByRole('checkbox').click();
  await row(page, ids[9]!)
    .getByRole('checkbox')
    .click({ modifiers: ['Shift'] });
  await expect(page.getByText('5 selected')).toBeVisible();
  await page.keyboard.press('k');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(new RegExp(`#/orders/${ids[8]}$`));
});

test('the export holds the whole filter, or the selection', async ({ page, open }) => {
  await open('/orders?status=completed&total_min=100');
  const ids = await expectMatching(page, "o.status = 'wc-completed' AND o.total_amount >= 100");
  const [whole] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export CSV' }).click(),
  ]);
  expect(whole.suggestedFilename()).toMatch(/\.csv$/);
  expect(await exportedNumbers(whole)).toEqual(ids);

  await row(page, ids[2]!).getByRole('checkbox').check();
  await page.getByRole('button', { name: 'Next page' }).click();
  await row(page, ids[20]!).getByRole('checkbox').check();
  const [some] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export', exact: true }).click(),
  ]);
  expect(await exportedNumbers(some)).toEqual([ids[2], ids[20]]);
});

test('a customer named <b>x</b> is plain text in the list and the palette', async ({ page, open }) => {
  const [id] = await storedOrders();
  const billing = "order_id = ? AND address_type = 'billing'";
  const [{ first_name }] = await sql(`SELECT first_name FROM wp_wc_order_addresses WHERE ${billing}`, [id]);
  const rename = (name: string) => sql(`UPDATE wp_wc_order_addresses SET first_name = ? WHERE ${billing}`, [name, id]);
  await rename('<b>x</b>');
  try {
    await open('/orders');
    await expect(row(page, id!)).toContainText('<b>x</b>');
    await page.keyboard.press('Control+k');
    await page.keyboard.type(`#${id}`);
    await expect(page.getByRole('dialog').getByRole('option').first()).toContainText('<b>x</b>');
  } finally {
    await rename(first_name);
  }
});

test('with WooCommerce off, the same rows show under a banner, and nothing offers to change them', async ({
  page,
  open,
}) => {
  await open('/orders');
  await expectMatching(page);
  const before = await rows(page).allInnerTexts();

  await withoutWooCommerce(async () => {
    await open('/orders');
    await expect(page.getByText('Read-only: WooCommerce is not active')).toBeVisible();
    await expectMatching(page);
    expect(await rows(page).allInnerTexts()).toEqual(before);
    await expect(page.getByRole('link', { name: 'New order' })).toHaveCount(0);
    await rows(page).first().getByRole('checkbox').check();
    await expect(page.getByRole('group', { name: 'Bulk actions' }).getByRole('button')).toHaveText([
      '',
      'Print',
      'Export',
    ]);

    await open('/orders/new');
    await expect(page.getByRole('heading', { name: 'WooCommerce is needed' })).toBeVisible();
  });
});

test('plain permalinks, in a subfolder: page 2 of a filtered list has the right rows', async ({ page }) => {
  await withExtraStore({ subfolder: 'shop', plainPermalinks: true, orders: 80 }, async (extra) => {
    const ids = await storedOrders("o.status = 'wc-completed'", undefined, extra.sql);
    await page.context().addCookies((await extra.session('shop_manager')).cookies);
    await page.goto(appUrl('/orders?status=completed', extra.store.url));
    await page.getByRole('button', { name: 'Next page' }).click();
    await expectRows(page, ids.slice(20, 40));
    await page.reload();
    await expectRows(page, ids.slice(20, 40));
    expect(await page.evaluate(() => window.WNW_API.root)).toMatch(/\/shop\/.*rest_route=/);

    await extra.sql('DELETE FROM wp_wc_orders');
    await extra.wp('woonoow', 'index', 'rebuild');
    await page.goto(appUrl('/orders', extra.store.url));
    await page.reload();
    await expect(page.getByRole('heading', { name: 'No orders yet' })).toBeVisible();
    await page.goto('about:blank');
  });
});

test('the selection is printed together, up to a stated limit', async ({ page, open }) => {
  await page.addInitScript(() => (window.print = () => {}));
  await open('/orders?status=completed');
  const ids = await expectMatching(page, "o.status = 'wc-completed'");
  const printInvoices = async () => {
    await page.getByRole('button', { name: 'Print' }).click();
    await page.getByRole('menuitem', { name: 'Invoices' }).click();
  };
  await row(page, ids[0]!).getByRole('checkbox').check();
  await row(page, ids[1]!).getByRole('checkbox').check();
  await printInvoices();
  await expect(page.locator('#woonoow-print article')).toContainText([String(ids[1]), String(ids[0])]);

  await page.getByRole('checkbox', { name: 'Select all on this page' }).check();
  await page.getByRole('button', { name: /^Select all \d/ }).click();
  await printInvoices();
  await expect(page.getByText('Up to 100 orders can be printed at a time.')).toBeVisible();
});
