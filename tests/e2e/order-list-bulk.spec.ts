import type { Page } from '@playwright/test';
import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import { row, rows } from '../support/order-list.ts';
import { php, sql } from '../support/store.ts';

needsWooCommerce();

const EMAIL = 'bulk.list@example.com';
const LIST = `/orders?customer=${EMAIL}`;

const createOrders = (count: number) =>
  php<number[]>(
    `return array_map(function () use ($args) {
      $order = new WC_Order();
      $order->set_billing_email($args['email']);
      return $order->save();
    }, range(1, $args['count']));`,
    { count, email: EMAIL },
  );
const deleteOrders = (ids: number[]) => php('foreach ($args as $id) { wc_get_order($id)->delete(true); }', ids);
const stored = () =>
  sql<{ id: number; status: string }>('SELECT id, status FROM wp_wc_orders WHERE billing_email = ? ORDER BY id', [
    EMAIL,
  ]);
const statuses = async () => (await stored()).map(({ status }) => status);
const bulk = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Bulk actions' }).getByRole('button', { name });
const selectPage = (page: Page) => page.getByRole('checkbox', { name: 'Select all on this page' }).check();

test.afterEach(async () => deleteOrders((await stored()).map(({ id }) => id)));

test('a status change reports on each order, and one failure stops no other', async ({ page, open }) => {
  const [first, gone, third] = await createOrders(3);
  await open(LIST);
  await selectPage(page);
  await deleteOrders([gone!]);
  await bulk(page, 'Mark as').click();
  await page.getByRole('menuitem', { name: 'On hold' }).click();

  const dialog = page.getByRole('dialog', { name: 'Mark as On hold' });
  await expect(dialog).toContainText('2 succeeded, 1 failed');
  await expect(dialog.getByRole('listitem')).toHaveCount(3);
  await expect(dialog.getByRole('listitem').first()).toContainText(String(gone));
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(row(page, first!)).toContainText('On hold');
  await expect(row(page, third!)).toContainText('On hold');
  expect(await statuses()).toEqual(['wc-on-hold', 'wc-on-hold']);
});

test('"Select all" reaches every page of the filter, after asking', async ({ page, open }) => {
  await createOrders(23);
  await open(LIST);
  await selectPage(page);
  await bulk(page, 'Select all 23').click();
  await bulk(page, 'Mark as').click();
  await page.getByRole('menuitem', { name: 'Cancelled' }).click();
  await page
    .getByRole('alertdialog', { name: 'Change all 23 orders?' })
    .getByRole('button', { name: 'Mark as Cancelled' })
    .click();
  await expect(page.getByText('23 orders marked as Cancelled')).toBeVisible();
  expect(await statuses()).toEqual(Array(23).fill('wc-cancelled'));
});

test('a selection ends when the filter changes', async ({ page, open }) => {
  await createOrders(2);
  await open(LIST);
  await selectPage(page);
  await expect(page.getByText('2 selected')).toBeVisible();
  await page.getByRole('button', { name: 'Clear filters' }).click();
  await expect(page.getByRole('group', { name: 'Bulk actions' })).toBeHidden();
});

test('trash can be undone, restored from, and emptied after asking', async ({ page, open }) => {
  const [kept] = await createOrders(2);
  await open(LIST);
  await selectPage(page);
  await bulk(page, 'Move to trash').click();
  await expect(rows(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(rows(page)).toHaveCount(2);

  await selectPage(page);
  await bulk(page, 'Move to trash').click();
  await page.getByRole('button', { name: 'Look in the trash' }).click();
  await row(page, kept!).getByRole('checkbox').check();
  await bulk(page, 'Restore').click();
  await expect(rows(page)).toHaveCount(1);
  await selectPage(page);
  await bulk(page, 'Delete permanently').click();
  expect(await statuses()).toEqual(['wc-pending', 'trash']);
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete permanently' }).click();
  await expect(page.getByText('1 order deleted')).toBeVisible();
  expect(await statuses()).toEqual(['wc-pending']);
});

test('when the answer is lost, Retry picks up the same run', async ({ page, open, allowFailedRequest }) => {
  allowFailedRequest('orders/bulk');
  await createOrders(2);
  await open(LIST);
  await page.route(/orders\/bulk/, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await selectPage(page);
  await bulk(page, 'Move to trash').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Retry' }).click();
  await expect(page.getByText('2 orders moved to the trash')).toBeVisible();
  expect(await statuses()).toEqual(['trash', 'trash']);
});
