import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import { expectNoSidewaysScroll } from '../support/order-list.ts';
import { agree, button, card, events, loseNextAnswer, readOrder, statusBadge, toast } from '../support/order-page.ts';
import { makeOrder, makeProduct } from '../support/orders.ts';
import { watchMail } from '../support/store.ts';

needsWooCommerce();

let order: any;

test.beforeEach(async ({ page, open }) => {
  const [mug, course] = await Promise.all([
    makeProduct({ name: 'Mug' }),
    makeProduct({ name: 'Course', virtual: true }),
  ]);
  order = await makeOrder({
    status: 'processing',
    items: [
      { product_id: mug, qty: 3 },
      { product_id: course, qty: 1 },
    ],
  });
  await open(`/orders/${order.id}`);
  await button(page, 'Add shipment').click();
});

test('ships some items and tells the customer once, then ships the rest and completes', async ({
  page,
  allowFailedRequest,
}) => {
  const inbox = watchMail();
  const dialog = page.getByRole('dialog');
  const shipments = card(page, 'Shipments');
  const link = 'https://www.ups.com/track?tracknum=1Z999';
  const notes = { to: order.billing.email, subject: /note/i };
  allowFailedRequest('/shipments');

  await expect(dialog.getByRole('listitem')).toHaveText([/Mug/]);
  await dialog.getByLabel('Carrier').fill('UPS');
  await dialog.getByLabel('Tracking number').fill('1Z999');
  await expect(dialog.getByLabel('Tracking link')).toHaveValue(link);
  await dialog.getByLabel('Quantity of Mug').fill('1');
  await expect(dialog.getByLabel('Mark the order as completed')).toBeDisabled();
  await loseNextAnswer(page, /\/shipments\?/);
  await button(dialog, 'Add shipment').click();
  await expect(dialog.getByRole('alert')).toContainText('could not be reached');
  await button(dialog, 'Add shipment').dblclick();

  await expect(shipments).toContainText('Partly shipped');
  await expect(shipments.getByRole('link', { name: '1Z999' })).toHaveAttribute('href', link);
  await expect(shipments.getByText('1 × Mug')).toHaveCount(1);
  await expect(events(page).first()).toContainText('UPS 1Z999');
  expect((await inbox.waitFor(notes)).html).toContain('1Z999');

  await button(page, 'Add shipment').click();
  await expect(dialog.getByLabel('Quantity of Mug')).toHaveValue('2');
  await dialog.getByLabel('Tell the customer').uncheck();
  await button(dialog, 'Add shipment').click();
  await expect(statusBadge(page)).toHaveText('Completed');
  await expect(card(page, 'Items')).toContainText('3 shipped');
  await expect(button(page, 'Add shipment')).toHaveCount(0);
  expect(await inbox.all(notes)).toHaveLength(1);

  await button(shipments, 'Remove shipment').first().click();
  await agree(page, 'Remove shipment');
  await expect(toast(page, 'Shipment removed')).toBeVisible();
  expect((await readOrder(order.id)).shipments).toHaveLength(1);
});

test('shows every fault beside its field, keeps the input, and is accessible', async ({ page, allowFailedRequest }) => {
  const dialog = page.getByRole('dialog');
  allowFailedRequest('/shipments', 400);
  await dialog.getByLabel('Tracking link').fill('parcels.example');
  await dialog.getByLabel('Quantity of Mug').fill('4');
  await button(dialog, 'Add shipment').click();

  await expect(dialog.getByLabel('Tracking link')).toHaveAccessibleDescription(/starts with https/);
  await expect(dialog.getByLabel('Tracking link')).toHaveValue('parcels.example');
  await expect(dialog.getByRole('listitem')).toContainText('Only 3 left to ship.');
  expect((await readOrder(order.id)).shipments).toEqual([]);

  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
