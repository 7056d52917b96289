import type { Page } from '@playwright/test';
import { api, ok } from '../support/api.ts';
import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import {
  addProduct,
  button,
  card,
  field,
  figure,
  fill,
  OAKLAND,
  readOrder,
  save,
  SAVE,
  saveButton,
  savedOrder,
  watchSaves,
} from '../support/order-form.ts';
import { makeOrder, makeProduct, onOrder } from '../support/orders.ts';
import { php } from '../support/store.ts';

needsWooCommerce();
test.beforeEach(({ allowFailedRequest }) => allowFailedRequest(SAVE, 409));

const colleagueSaves = (id: number, change: object) => ok(api('administrator').patch(`/orders/${id}`, change));
const quantity = (page: Page) => page.getByLabel(/^Quantity of/).first();

async function choose(page: Page, side: RegExp) {
  await page.getByRole('dialog').getByRole('radio', { name: side }).check();
  await button(page, 'Save with these choices').click();
  return savedOrder(page);
}

test('an old line keeps its price and shipping, and tax follows a new address', async ({ page, open }) => {
  const product = await makeProduct({ regular_price: '100' });
  const order = await makeOrder({ items: [{ product_id: product }], shipping_method: 'custom', shipping_cost: '7' });
  await php('$ware = wc_get_product($args); $ware->set_regular_price("150"); $ware->save();', product);
  const saves = watchSaves(page);
  await open(`/orders/${order.id}/edit`);
  await expect(figure(page, 'Total')).toHaveText('$107.00');

  await fill(page, OAKLAND);
  await expect(figure(page, 'Total')).toHaveText('$114.25');
  expect(await save(page)).toMatchObject({ totals: { total: '114.25' }, shipping: { city: 'Oakland' } });
  const moved = { address_1: '12 Alder Street', city: 'Oakland', state: 'CA', postcode: '94607' };
  const items = [{ id: order.items[0].id, qty: 1 }];
  expect(saves).toEqual([{ version: order.version, billing: moved, shipping: moved, items }]);

  await page.goto(`${page.url()}/edit`);
  await quantity(page).fill('2');
  await addProduct(page, 'CND-CED');
  expect((await save(page)).totals).toMatchObject({ subtotal: '224.00', shipping: '7.00' });
});

test('payment arrives while the editor is open: still processing, with the new phone number', async ({
  page,
  open,
}) => {
  const order = await makeOrder();
  const saves = watchSaves(page);
  await open(`/orders/${order.id}/edit`);
  await fill(page, { Phone: '555 010 9999' });
  await onOrder(order.id, '$order->payment_complete("ch_1");');

  // Fetching the order again, with the R key, leaves the form as it is.
  await page.getByRole('heading', { level: 1 }).click();
  await page.keyboard.press('r');
  await expect(page.locator('h1 + *')).toHaveText('Processing');
  await expect(field(page, 'Phone')).toHaveValue('555 010 9999');

  expect(await save(page)).toMatchObject({
    status: 'processing',
    transaction_id: 'ch_1',
    billing: { phone: '555 010 9999' },
  });
  expect(saves.map((body) => body.billing)).toEqual([{ phone: '555 010 9999' }, { phone: '555 010 9999' }]);
  expect(saves.flatMap(Object.keys)).not.toContain('status');
});

test('two people change the same address: the second sees both and chooses', async ({ page, open }) => {
  const { id } = await makeOrder();
  await open(`/orders/${id}/edit`);
  await fill(page, { 'Street address': '1 Second Street', 'Customer note': 'Leave at the door' });
  await colleagueSaves(id, { billing: { address_2: 'Flat 9' } });
  await saveButton(page).click();

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: /^Keep what is saved.*7 Pecan Lane.*Flat 9/ })).toBeVisible();
  await expect(dialog.getByRole('radio', { name: /^Use my version.*1 Second Street/ })).toBeVisible();
  await button(dialog, 'Save with these choices').click();
  await expect(dialog.getByRole('alert')).toHaveText('Choose one of the two.');
  await expectAccessible(page);
  expect(await readOrder(id)).toMatchObject({ billing: { address_1: '7 Pecan Lane' }, customer_note: '' });

  expect(await choose(page, /^Keep what is saved/)).toMatchObject({
    billing: { address_1: '7 Pecan Lane', address_2: 'Flat 9' },
    shipping: { address_1: '7 Pecan Lane' },
    customer_note: 'Leave at the door',
  });

  await page.goto(`${page.url()}/edit`);
  await fill(card(page, 'Billing address'), { 'Street address': '2 Second Street' });
  await colleagueSaves(id, { billing: { address_1: '3 First Street', address_2: '' }, transaction_id: 'T-7' });
  await saveButton(page).click();
  expect(await choose(page, /^Use my version/)).toMatchObject({
    billing: { address_1: '2 Second Street', address_2: 'Flat 9' },
    transaction_id: 'T-7',
  });
});

test('changed lines collide with changed lines, and with an order that is no longer editable', async ({
  page,
  open,
}) => {
  const order = await makeOrder();
  await open(`/orders/${order.id}/edit`);
  await quantity(page).fill('3');
  await colleagueSaves(order.id, { items: [{ product_id: order.items[0].product_id, qty: 5, price: '1' }] });
  await saveButton(page).click();
  await expect(page.getByRole('dialog')).toContainText(/5 × .*\$1\.00.*3 × .*\$10\.00/);
  expect((await choose(page, /^Use my version/)).items).toMatchObject([{ qty: 3, price: '10.00' }]);

  await page.goto(`${page.url()}/edit`);
  await quantity(page).fill('4');
  await fill(page, { Company: 'Acme' });
  await onOrder(order.id, '$order->payment_complete();');
  await saveButton(page).click();
  await expect(page.getByRole('radio', { name: /^Use my version/ })).toBeDisabled();
  expect(await choose(page, /^Keep what is saved/)).toMatchObject({
    status: 'processing',
    items: [{ qty: 3 }],
    billing: { company: 'Acme' },
  });

  await page.goto(`${page.url()}/edit`);
  await expect(card(page, 'Items')).toContainText('cannot be changed while the order is “Processing”');
  await expect(card(page, 'Items').locator('input, button')).toHaveCount(0);
  await expect(field(page, 'Coupon code')).toBeHidden();
});

test('leaving asks only about unsaved work; a trashed or missing order has no form', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  allowFailedRequest(SAVE, 404);
  const { id } = await makeOrder();
  await open(`/orders/${id}/edit`);
  const cancel = page.getByRole('link', { name: 'Cancel' });
  await fill(page, { Company: 'Acme' });
  await cancel.click();
  await button(page.getByRole('alertdialog'), 'Keep editing').click();
  await expect(field(page, 'Company')).toHaveValue('Acme');
  await fill(page, { Company: '' });
  await cancel.click();
  await expect(page).toHaveURL(new RegExp(`#/orders/${id}$`));

  await page.goto(`${page.url()}/edit`);
  await fill(page, { Company: 'Acme' });
  await ok(api().delete(`/orders/${id}`));
  await saveButton(page).click();
  await expect(page.getByRole('alert').filter({ hasText: 'in the trash' })).toBeVisible();
  await cancel.click();
  await button(page, 'Discard changes').click();
  await expect(page).toHaveURL(new RegExp(`#/orders/${id}$`));
  await page.goto(`${page.url()}/edit`);
  await expect(page.getByRole('heading', { name: /in the trash/ })).toBeVisible();

  await ok(api().delete(`/orders/${id}`, { force: true }));
  await page.reload();
  await expect(page.getByText('There is no such order')).toBeVisible();
});
