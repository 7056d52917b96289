import type { Locator, Page } from '@playwright/test';
import { api, ok } from './api.ts';
import { expect, test } from './browser.ts';
import { storedOrders } from './order-list.ts';
import { activateFixture, deactivateFixture, sql, store } from './store.ts';

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const statusBadge = (page: Page) => page.getByRole('status', { name: 'Order status' });
export const toast = (page: Page, text: string) => page.locator('[data-sonner-toast]').filter({ hasText: text });
export const events = (page: Page) => card(page, 'Timeline').locator('ol > li');

/** The value that a list of terms gives for the term that starts with `term`. */
export const valueOf = (within: Locator, term: string) =>
  within.locator('dt', { hasText: new RegExp(`^${term}`) }).locator('+ dd');

export const dollars = (amount: string | number) =>
  Number(amount).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

export const readOrder = (id: number) => ok(api().get(`/orders/${id}`));

export async function choose(page: Page, menu: string, item: string): Promise<void> {
  await button(page, menu).click();
  await page.locator('[role^=menuitem]', { hasText: item }).click();
}

export const agree = (page: Page, label: string) => button(page.getByRole('alertdialog'), label).click();

/** Keeps a fixture active for the file or group that calls this. */
export function usingFixture(name: string): void {
  if (store.woocommerce === null) return;
  test.beforeAll(() => activateFixture(name));
  test.afterAll(() => deactivateFixture(name));
}

/** The next write to `path` reaches the store, but its answer does not reach the browser. */
export function loseNextAnswer(page: Page, path: RegExp): Promise<unknown> {
  return page.route(path, (route) => route.fetch().then(() => route.abort()), { times: 1 });
}

export const hasLine = (type: string) =>
  `EXISTS (SELECT 1 FROM wp_woocommerce_order_items i WHERE i.order_id = o.id AND i.order_item_type = '${type}')`;

/** Refunded in part, with enough items that some are still to be packed. */
export const IS_PARTLY_REFUNDED = `(SELECT -SUM(r.total_amount) FROM wp_wc_orders r WHERE r.parent_order_id = o.id) < o.total_amount / 3
  AND (SELECT COUNT(*) FROM wp_wc_order_product_lookup p WHERE p.order_id = o.id) > 2`;
export const IS_SHIPPED = `o.status = 'wc-completed' AND ${hasLine('shipping')}`;

/** The oldest order that matches, which is one of the sample's and so needs no WooCommerce. */
export async function sampleOrder(where = IS_SHIPPED): Promise<any> {
  const [id] = await storedOrders(where, 'o.date_created_gmt');
  expect(id, `a sample order where ${where}`).toBeDefined();
  return readOrder(id!);
}

export const MARKUP = { first_name: '=1+1', last_name: '<b>x</b>', note: 'Ring <i>twice</i>.\nDoor 2 & 3' };

/** Lends `task` a sample order whose name and note look like a formula and like HTML. */
export async function withMarkupOrder(task: (id: number) => Promise<void>): Promise<void> {
  const { id, billing, shipping, customer_note } = await sampleOrder();
  const rename = (type: string, { first_name, last_name }: typeof MARKUP) =>
    sql('UPDATE wp_wc_order_addresses SET first_name = ?, last_name = ? WHERE order_id = ? AND address_type = ?', [
      first_name,
      last_name,
      id,
      type,
    ]);
  const note = (text: string) => sql('UPDATE wp_wc_orders SET customer_note = ? WHERE id = ?', [text, id]);

  await Promise.all([rename('billing', MARKUP), rename('shipping', MARKUP), note(MARKUP.note)]);
  try {
    await task(id);
  } finally {
    await Promise.all([rename('billing', billing), rename('shipping', shipping), note(customer_note)]);
  }
}
