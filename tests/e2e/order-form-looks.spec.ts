import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import { addProduct, button, field, figure, fill, saveButton } from '../support/order-form.ts';
import { expectNoSidewaysScroll } from '../support/order-list.ts';
import { withoutWooCommerce } from '../support/store.ts';

test('a full form with faults is accessible in light, in dark and on a phone', async ({ page, open }) => {
  needsWooCommerce();
  await open('/orders/new');
  await addProduct(page, 'CUP-ESP');
  await addProduct(page, 'TEE-EVD-SAG-M');
  await page.getByLabel(/^Price of Everyday/).fill('123456.78');
  await button(page, 'Add fee').click();
  await fill(page, { 'Coupon code': 'no-such-coupon-with-a-code-that-is-longer-than-a-phone-is-wide' });
  await page.getByLabel('Ship to a different address').check();
  await fill(page, { 'Payment method': 'bacs' });
  await expect(figure(page, 'Subtotal')).toHaveText('$123,466.73');
  await saveButton(page).click();
  await expect(field(page, 'Fee name')).toBeFocused();
  await expectAccessible(page);

  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('#woonoow-admin-app')).toHaveAttribute('data-theme', 'dark');
  await field(page, 'Add a product').fill('cup');
  await expect(page.getByRole('listbox')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await expect(saveButton(page)).toBeInViewport({ ratio: 1 });
  // The keyboard never ends up behind the save bar.
  const email = field(page, 'Email');
  await email.evaluate((input) => scrollBy(0, input.getBoundingClientRect().bottom - innerHeight + 10));
  await email.focus();
  const [input, bar] = await Promise.all([email.boundingBox(), saveButton(page).boundingBox()]);
  expect(input!.y + input!.height).toBeLessThan(bar!.y);
  // Axe would count a control that is half under the sticky bars as too small.
  await page.evaluate(() => scrollTo(0, 0));
  await expectAccessible(page);
});

test('a failed preview keeps the last totals and can be retried', async ({ page, open, allowFailedRequest }) => {
  needsWooCommerce();
  allowFailedRequest('orders/preview', 500);
  await open('/orders/new');
  await addProduct(page, 'CND-CED');
  await expect(figure(page, 'Shipping')).toHaveText(/\$[1-9]/);
  await page.route(/orders\/preview/, (route) => route.fulfill({ status: 500, body: '' }), { times: 1 });
  await page.getByLabel(/^Quantity of/).fill('2');
  await expect(page.getByText('The totals could not be updated')).toBeVisible();
  await expect(page.locator('dl[aria-busy=true]')).toContainText('$24.00');
  await button(page, 'Retry').click();
  await expect(figure(page, 'Subtotal')).toHaveText('$48.00');
});

test('without WooCommerce both routes say why there is no form', ({ page, open }) =>
  withoutWooCommerce(async () => {
    for (const route of ['/orders/new', '/orders/1001/edit']) {
      await open(route);
      await expect(page.getByText('Nothing can be changed while WooCommerce is off')).toBeVisible();
      await expect(saveButton(page)).toBeHidden();
    }
  }));
