import type { Page } from '@playwright/test';
import { expect } from './browser.ts';
import { sql } from './store.ts';

export const ORDERS_REQUEST = /woonoow\/v1\/orders[?&]/;

export const rows = (page: Page) => page.locator('[data-order-row]');
export const row = (page: Page, id: number) => page.locator(`[data-order-row="${id}"]`);
export const searchBox = (page: Page) => page.getByRole('searchbox', { name: 'Search orders' });
export const chip = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Filters' }).getByRole('button', { name: new RegExp(`^${name}`) });

export async function expectRows(page: Page, ids: number[]): Promise<void> {
  const shown = () =>
    rows(page).evaluateAll((all) => all.map((element) => Number(element.getAttribute('data-order-row'))));
  await expect.poll(shown).toEqual(ids);
}

/** The orders that the list should show, straight from WooCommerce's table `o`, with the billing address as `b`. */
export async function storedOrders(where = '1', orderBy = 'o.date_created_gmt DESC', query = sql): Promise<number[]> {
  const found = await query<{ id: number }>(
    `SELECT o.id FROM wp_wc_orders o LEFT JOIN wp_wc_order_addresses b ON b.order_id = o.id AND b.address_type = 'billing'
     WHERE o.type = 'shop_order' AND o.status NOT IN ('trash', 'auto-draft', 'wc-checkout-draft') AND (${where}) ORDER BY ${orderBy}, o.id DESC`,
  );
  return found.map(({ id }) => id);
}

/** Waits for the first page and the total to be those of the stored orders that match, of which there must be some. */
export async function expectMatching(page: Page, where?: string, orderBy?: string): Promise<number[]> {
  const ids = await storedOrders(where, orderBy);
  expect(ids.length, `stored orders where ${where}`).toBeGreaterThan(0);
  await expectRows(page, ids.slice(0, 20));
  await expect(page.getByRole('navigation', { name: 'Pages of results' })).toContainText(
    `of ${ids.length.toLocaleString('en-US')}`,
  );
  return ids;
}

export async function expectNoSidewaysScroll(page: Page): Promise<void> {
  const overflow = () =>
    page.evaluate(() => Math.max(document.documentElement.scrollWidth, document.body.scrollWidth) - innerWidth);
  await expect.poll(overflow).toBeLessThanOrEqual(0);
}
