// Drives the order form in the browser.
import type { Locator, Page } from '@playwright/test';
import { api, ok } from './api.ts';
import { expect } from './browser.ts';
import { unique } from './orders.ts';

/** The routes that save: POST /orders and PATCH /orders/{id}. */
export const SAVE = /woonoow\/v1\/orders(\/\d+)?\?/;

export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });
export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const rate = (page: Page, name: string | RegExp) => card(page, 'Shipping').getByRole('radio', { name });
export const saveButton = (page: Page) => page.getByRole('button', { name: /^(Create order|Save changes)$/ });

/** An amount of the summary, once it is up to date. */
export const figure = (page: Page, label: string | RegExp) =>
  card(page, 'Summary')
    .locator('dl[aria-busy=false] > div')
    .filter({ has: page.getByText(label, { exact: true }) })
    .locator('dd');

export async function addProduct(page: Page, sku: string): Promise<void> {
  await field(page, 'Add a product').fill(sku);
  await page.getByRole('listbox').getByRole('option', { name: sku }).first().click();
}

export async function fill(within: Page | Locator, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) {
    const control = field(within, label);
    const isSelect = await control.evaluate((element) => element.tagName === 'SELECT');
    await (isSelect ? control.selectOption(value) : control.fill(value));
  }
}

/** Enters a buyer whom the store does not know, and returns their email. */
export async function fillBuyer(page: Page): Promise<string> {
  const email = `${unique()}@example.org`;
  await fill(card(page, 'Customer'), { Email: email, 'First name': 'Test', 'Last name': 'Buyer' });
  return email;
}

export const OAKLAND = {
  'Street address': '12 Alder Street',
  'Town / City': 'Oakland',
  State: 'CA',
  'ZIP Code': '94607',
};

/** Collects the bodies that the page sends to save an order. */
export function watchSaves(page: Page): any[] {
  const bodies: any[] = [];
  page.on('request', (sent) => sent.method() !== 'GET' && SAVE.test(sent.url()) && bodies.push(sent.postDataJSON()));
  return bodies;
}

export const readOrder = (id: number | string) => ok(api().get(`/orders/${id}`));

/** Waits until a save has led to the order's page, and returns the order as the store has it. */
export async function savedOrder(page: Page): Promise<any> {
  await expect(page).toHaveURL(/#\/orders\/\d+$/);
  return readOrder(page.url().split('/').at(-1)!);
}

export async function save(page: Page): Promise<any> {
  await saveButton(page).click();
  return savedOrder(page);
}
