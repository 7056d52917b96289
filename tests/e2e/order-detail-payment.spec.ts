import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import { expectNoSidewaysScroll } from '../support/order-list.ts';
import {
  agree,
  button,
  card,
  events,
  readOrder,
  statusBadge,
  toast,
  usingFixture,
  valueOf,
} from '../support/order-page.ts';
import { makeOrder } from '../support/orders.ts';
import { withOptions } from '../support/store.ts';

needsWooCommerce();
usingFixture('card-gateway');

test('a refused retry shows the reason and leaves a note; an accepted one pays the order', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  const { id } = await makeOrder({ payment_method: 'card', status: 'failed' });
  const payment = card(page, 'Payment');
  allowFailedRequest('/retry-payment', 402);
  await open(`/orders/${id}`);

  await button(payment, 'Retry payment').click();
  await expect(page.getByRole('alertdialog')).toContainText('$10.00');
  await agree(page, 'Cancel');
  expect((await readOrder(id)).date_paid).toBeNull();

  await withOptions({ card_gateway_mode: 'refuse' }, async () => {
    await button(payment, 'Retry payment').click();
    await agree(page, 'Retry payment');
    await expect(payment.getByRole('alert')).toContainText('The card was declined.');
  });
  await expect(events(page).filter({ hasText: 'The card was declined.' })).toHaveCount(1);

  await button(payment, 'Retry payment').click();
  await agree(page, 'Retry payment');
  await expect(toast(page, 'Payment received')).toBeVisible();
  await expect(statusBadge(page)).toHaveText('Processing');
  await expect(payment.getByRole('link', { name: `ch_${id}` })).toHaveAttribute(
    'href',
    `https://gateway.example/payments/ch_${id}`,
  );
  await expect(payment.getByRole('alert')).toHaveCount(0);
  await expect(button(payment, 'Retry payment')).toHaveCount(0);
});

test('shows the gateway’s codes, expiry, instructions and page', async ({ page, open, context }) => {
  const {
    id,
    payment: { pay_url },
  } = await makeOrder({ payment_method: 'card' });
  const payment = card(page, 'Payment');
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 390, height: 844 });
  await open(`/orders/${id}`);

  await withOptions({ card_gateway_mode: 'redirect' }, async () => {
    await button(payment, 'Retry payment').click();
    await agree(page, 'Retry payment');
    await expect(toast(page, 'It has not arrived yet')).toBeVisible();
  });
  const gatewayPage = `https://gateway.example/pay/${id}`;
  await expect(payment.getByRole('link', { name: 'Open the gateway’s page' })).toHaveAttribute('href', gatewayPage);
  await expect(valueOf(payment, 'Expires')).toHaveText(/\d{4} at \d+:\d\d [ap]m\s*$/);
  await expect(payment.locator('strong')).toHaveText('any');
  await expect(payment.locator('script')).toHaveCount(0);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  for (const [name, text] of Object.entries({
    'Card code': '8801 2345',
    'Payment link': pay_url,
    'Gateway link': gatewayPage,
  })) {
    await button(payment, `Copy ${name}`).press('Enter');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
});
