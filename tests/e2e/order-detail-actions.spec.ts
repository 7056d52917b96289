import { api, ok } from '../support/api.ts';
import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import {
  agree,
  button,
  card,
  choose,
  events,
  loseNextAnswer,
  readOrder,
  statusBadge,
  toast,
  usingFixture,
  valueOf,
} from '../support/order-page.ts';
import { buyer, makeCoupon, makeOrder, makeProduct, places, pricesIncludeVat } from '../support/orders.ts';
import { watchMail, withOptions } from '../support/store.ts';

needsWooCommerce();
usingFixture('custom-status');

test('a new status shows before it is saved, and rolls back if it is refused', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  const { id } = await makeOrder({ status: 'processing' });
  allowFailedRequest(`/orders/${id}`, 409);
  await open(`/orders/${id}`);
  await choose(page, 'Mark as', 'Ready for pickup');
  await expect(toast(page, `Order #${id} is now Ready for pickup`)).toBeVisible();
  expect((await readOrder(id)).status).toBe('awaiting-pickup');

  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(new RegExp(`v1/orders/${id}\\?`), async (route) => {
    if (route.request().method() === 'PATCH') expect(route.request().postDataJSON()).toEqual({ status: 'completed' });
    await held;
    await route.continue();
  });
  await choose(page, 'Mark as', 'Completed');
  await expect(statusBadge(page)).toHaveText('Completed');

  // Someone else trashes the order, so the store refuses the change.
  await ok(api().delete(`/orders/${id}`));
  release();
  await expect(toast(page, `The status of order #${id} could not be changed`)).toContainText('trash');
  await expect(statusBadge(page)).toHaveText('Trash');
});

test('a status that never reached the store returns to the old one', async ({ page, open, allowFailedRequest }) => {
  const { id } = await makeOrder({ status: 'processing' });
  allowFailedRequest('woonoow/v1');
  await open(`/orders/${id}`);
  await expect(statusBadge(page)).toHaveText('Processing');
  await page.route(/woonoow\/v1/, (route) => route.abort());
  await choose(page, 'Mark as', 'Completed');
  await expect(toast(page, 'was not confirmed')).toContainText('could not be reached');
  await expect(statusBadge(page)).toHaveText('Processing');
});

test('Refunded and Cancelled explain their effect first', async ({ page, open }) => {
  const { id } = await makeOrder({ status: 'processing' });
  await open(`/orders/${id}`);
  await choose(page, 'Mark as', 'Refunded');
  await expect(page.getByRole('alertdialog')).toContainText('no money is sent');
  await expectAccessible(page);
  await agree(page, 'Keep status');
  await expect(statusBadge(page)).toHaveText('Processing');

  await choose(page, 'Mark as', 'Cancelled');
  await expect(page.getByRole('alertdialog')).toContainText('The payment is not returned');
  await agree(page, 'Cancel order');
  await expect(toast(page, 'is now Cancelled')).toBeVisible();
  expect(await readOrder(id)).toMatchObject({ status: 'cancelled', refunds: [] });
});

test('private and customer notes are added once, and can be deleted', async ({ page, open, allowFailedRequest }) => {
  const { id, billing } = await makeOrder();
  const inbox = watchMail();
  const note = page.getByRole('textbox', { name: 'Note' });
  allowFailedRequest('/notes');
  await open(`/orders/${id}`);

  await note.fill('Check <b>stock</b>\nfirst');
  await loseNextAnswer(page, /\/notes\?/);
  await button(page, 'Add note').click();
  await expect(card(page, 'Timeline').getByRole('alert')).toContainText('could not be reached');
  await note.press('Control+Enter');
  await expect(note).toBeEmpty();
  const privateNote = events(page).filter({ hasText: 'Check <b>stock</b>' });
  await expect(privateNote).toHaveCount(1);
  await expect(privateNote).toContainText('Private note');

  await note.fill('It leaves on Monday.');
  await page.getByRole('link', { name: 'Back to orders' }).click();
  await agree(page, 'Keep editing');
  await page.getByRole('checkbox', { name: 'Show to the customer' }).check();
  await button(page, 'Send note').dblclick();
  await expect(events(page).first()).toContainText('Note to the customer');
  await inbox.waitFor({ to: billing.email });
  expect((await inbox.all({ to: billing.email })).map(({ html }) => html)).toEqual([
    expect.stringContaining('on Monday'),
  ]);

  await button(privateNote, 'Delete note').click();
  await agree(page, 'Delete note');
  await expect(toast(page, 'Note deleted')).toBeVisible();
  await expect(privateNote).toHaveCount(0);
});

test('the timeline says who changed which field, and a mail can be sent again', async ({ page, open }) => {
  const { id, billing } = await makeOrder({ billing: buyer({ phone: '555 0100' }) });
  const { timeline } = await ok(api().patch(`/orders/${id}`, { billing: { phone: '555 0199' } }));
  const inbox = watchMail();
  await open(`/orders/${id}`);
  const change = events(page).filter({ hasText: 'Billing: Phone' });
  await expect(change).toContainText(timeline[0].author);
  await expect(change.getByRole('deletion')).toHaveText('555 0100');
  await expect(change.getByRole('insertion')).toHaveText('555 0199');
  await expect(page.getByRole('link', { name: 'Edit', exact: true })).toHaveAttribute(
    'href',
    new RegExp(`#/orders/${id}/edit$`),
  );

  await choose(page, 'More actions', 'Order details');
  await expect(page.getByRole('alertdialog')).toContainText(billing.email);
  await agree(page, 'Send email');
  await expect(events(page).first()).toContainText(`sent to ${billing.email}`);
  await inbox.waitFor({ to: billing.email, subject: String(id) });
});

test('an order is trashed, restored and deleted', async ({ page, open }) => {
  const { id } = await makeOrder({ status: 'on-hold' });
  await open(`/orders/${id}`);
  await choose(page, 'More actions', 'Move to trash');
  await expect(page.getByText('This order is in the trash')).toBeVisible();
  await expect(button(page, 'Mark as')).toHaveCount(0);
  await button(page, 'Restore').click();
  await expect(statusBadge(page)).toHaveText('On hold');

  await choose(page, 'More actions', 'Move to trash');
  await button(page, 'Delete permanently').click();
  await agree(page, 'Delete permanently');
  await expect(page).toHaveURL(/#\/orders$/);
  expect((await api().get(`/orders/${id}`)).status).toBe(404);
});

test('totals of an order with tax in its prices read as the customer saw them', async ({ page, open }) => {
  const [product_id, coupon] = await Promise.all([makeProduct({ regular_price: '120' }), makeCoupon()]);
  const { id } = await withOptions(pricesIncludeVat, () =>
    makeOrder({ items: [{ product_id, qty: 1 }], coupons: [coupon], billing: buyer(places.london) }),
  );
  await open(`/orders/${id}`);
  const items = card(page, 'Items');
  await expect(items.getByRole('listitem')).toContainText('$120.00 × 1$120.00');
  await expect(items.getByRole('definition')).toHaveText(['$120.00', '-$12.00', '$108.00', '$18.00']);
  await expect(valueOf(items, 'Includes VAT 20%')).toHaveText('$18.00');
});
