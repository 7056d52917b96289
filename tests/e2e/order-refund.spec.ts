import type { Page } from '@playwright/test';
import { api, ok } from '../support/api.ts';
import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import { expectNoSidewaysScroll } from '../support/order-list.ts';
import {
  button,
  card,
  events,
  loseNextAnswer,
  readOrder,
  statusBadge,
  toast,
  usingFixture,
  valueOf,
} from '../support/order-page.ts';
import { buyer, makeOrder, makeProduct, places, stockOf } from '../support/orders.ts';
import { sql, withOptions } from '../support/store.ts';

needsWooCommerce();
usingFixture('card-gateway');

/** Three lamps at 20.00 with 7.25% tax, 5.00 shipping and a fee of 2.00: 71.35, paid by card. */
async function lampOrder() {
  const lamp = await makeProduct({ name: 'Lamp', regular_price: '20', stock: 10 });
  const { id } = await makeOrder({
    items: [{ product_id: lamp, qty: 3 }],
    billing: buyer(places.california),
    fees: [{ name: 'Wrapping', amount: '2', taxable: false }],
    shipping_method: 'custom',
    shipping_title: 'Courier',
    shipping_cost: '5',
    payment_method: 'card',
  });
  await ok(api().post(`/orders/${id}/retry-payment`));
  return { id, lamp };
}

async function openDialog(page: Page) {
  await button(card(page, 'Items'), 'Refund').click();
  return page.getByRole('dialog');
}

async function payouts(id: number): Promise<string[]> {
  const rows = await sql("SELECT meta_value FROM wp_postmeta WHERE post_id = ? AND meta_key = 'card_gateway_refund'", [
    id,
  ]);
  return rows.map((row) => row.meta_value);
}

test('refunds lines through the gateway with restock, once however often the button is hit', async ({ page, open }) => {
  const { id, lamp } = await lampOrder();
  await open(`/orders/${id}`);
  const dialog = await openDialog(page);
  await expect(button(dialog, 'Refund')).toBeDisabled();

  await button(dialog, 'One more').click();
  await expect(dialog.getByLabel('Amount for Lamp')).toHaveValue('21.45');
  await expect(dialog).toContainText('Includes $1.45 tax');
  await dialog.getByLabel('Refund Wrapping').check();
  await dialog.getByLabel('Amount for Courier').fill('3');
  await dialog.getByLabel('Reason').fill('Cracked <shade>');
  await button(dialog, 'Refund $26.45').dblclick();

  await expect(toast(page, '$26.45 refunded through the gateway')).toHaveCount(1);
  await expect(valueOf(card(page, 'Items'), 'Net total')).toHaveText('$44.90');
  await expect(card(page, 'Items').getByRole('listitem')).toContainText('1 refunded');
  await expect(events(page).filter({ hasText: 'Cracked <shade>' })).toContainText('1 × Lamp');
  expect(await payouts(id)).toEqual(['26.45']);
  expect(await stockOf(lamp)).toBe(8);
});

test('a retry after a lost answer makes no second refund, and a new dialog does', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  const { id, lamp } = await lampOrder();
  allowFailedRequest('/refunds?');
  await open(`/orders/${id}`);
  const dialog = await openDialog(page);
  await dialog.getByLabel('By amount').check();
  await dialog.getByLabel('Amount', { exact: true }).fill('50');
  await loseNextAnswer(page, /\/refunds\?/);
  await button(dialog, 'Refund $50.00').click();
  await expect(dialog.getByRole('alert')).toContainText('could not be reached');
  await button(dialog, 'Refund $50.00').click();
  await expect(dialog).toBeHidden();
  expect(await payouts(id)).toEqual(['50.00']);

  await openDialog(page);
  await button(dialog, 'Select all').click();
  await dialog.getByLabel('back in stock').uncheck();
  await dialog.getByRole('radio', { name: 'By hand' }).check();
  await button(dialog, 'Refund $21.35').click();
  await expect(toast(page, 'Refund of $21.35 recorded')).toBeVisible();
  await expect(statusBadge(page)).toHaveText('Refunded');
  await expect(button(page, 'Refund')).toHaveCount(0);
  expect(await payouts(id)).toEqual(['50.00']);
  expect(await stockOf(lamp)).toBe(7);
});

test('names what is wrong, keeps the input, and is accessible', async ({ page, open, allowFailedRequest }) => {
  const { id } = await lampOrder();
  allowFailedRequest('/refunds/preview', 400);
  allowFailedRequest('/refunds?', 422);
  await open(`/orders/${id}`);
  const dialog = await openDialog(page);
  const submit = dialog.locator('[type=submit]');

  await dialog.getByLabel('Quantity of Lamp').fill('4');
  await expect(dialog.getByRole('listitem').first()).toContainText('Only 3 left to refund.');
  await expect(submit).toBeDisabled();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await dialog.getByLabel('By amount').check();
  const amount = dialog.getByLabel('Amount', { exact: true });
  for (const [typed, message] of Object.entries({
    ten: /Enter an amount/,
    '71.36': /At most 71.35/,
    '1.005': /2 decimal places/,
  })) {
    await amount.fill(typed);
    await expect(amount).toHaveAccessibleDescription(message);
    await expect(submit).toBeDisabled();
  }

  await amount.fill('5');
  await withOptions({ card_gateway_mode: 'refuse' }, async () => {
    await button(dialog, 'Refund $5.00').click();
    await expect(dialog.getByRole('alert')).toContainText('The charge is disputed.');
  });
  await expect(amount).toHaveValue('5');
  expect((await readOrder(id)).refunds).toEqual([]);
  await button(dialog, 'Refund $5.00').click();
  await expect(dialog).toBeHidden();
  expect(await payouts(id)).toEqual(['5.00']);
});

test('only records a refund where the payment method cannot send one', async ({ page, open }) => {
  const { id } = await makeOrder({ payment_method: 'cheque', status: 'completed' });
  await open(`/orders/${id}`);
  const dialog = await openDialog(page);
  await expect(dialog).toContainText('cannot send money back');
  await dialog.getByLabel('By amount').check();
  await button(dialog, 'Full amount').click();
  await button(dialog, 'Refund $10.00').click();
  await expect(events(page).filter({ hasText: '$10.00 refunded by hand' })).toHaveCount(1);
});
