import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { expect } from './browser.ts';

export { REPORTS } from './reports.ts';
export const REPORT_REQUEST = /woonoow\/v1\/analytics\//;

export const card = (page: Page, key: string) => page.locator(`[data-figure=${key}]`);
export const figure = (page: Page, key: string) => card(page, key).locator('[data-value]');
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const tableRows = (within: Locator) => within.locator('tbody tr');
export const control = (page: Page, name: string) => page.getByRole('button', { name: new RegExp(`^${name} ?:`) });

export const dollars = (amount: string) =>
  Number(amount).toLocaleString('en-US', { style: 'currency', currency: 'USD' });
export const cents = (amount: string) => Math.round(Number(amount.replace(/[$,]/g, '')) * 100);

export async function goToReport(page: Page, name: string): Promise<void> {
  const title = new RegExp(`^${name}$`, 'i');
  await page.getByRole('navigation', { name: 'Dashboard' }).getByRole('link', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible();
  await expect(page.locator('[data-figure]').first()).toBeVisible();
}

export async function choose(page: Page, name: string, option: string): Promise<void> {
  await control(page, name).click();
  await page.getByRole(name === 'Period' ? 'button' : 'menuitemradio', { name: option, exact: true }).click();
}

export async function fromMenu(page: Page, item: string): Promise<void> {
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menu').getByText(item).click();
}

/** A panel's export, or that of the figures. */
export async function exported(page: Page, from?: Locator) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    from ? from.getByRole('button', { name: 'Export CSV' }).click() : fromMenu(page, 'Export figures'),
  ]);
  const text = readFileSync(await download.path(), 'utf8');
  return {
    name: download.suggestedFilename(),
    text,
    rows: parse(text, { bom: true, relax_column_count: true }) as string[][],
  };
}
