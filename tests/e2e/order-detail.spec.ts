import { expect, expectAccessible, test } from '../support/browser.ts';
import { expectNoSidewaysScroll, row, storedOrders } from '../support/order-list.ts';
import {
  button,
  card,
  dollars,
  events,
  hasLine,
  IS_PARTLY_REFUNDED,
  IS_SHIPPED,
  MARKUP,
  sampleOrder,
  statusBadge,
  valueOf,
  withMarkupOrder,
} from '../support/order-page.ts';
import { sql, withoutWooCommerce } from '../support/store.ts';

const HAS_VARIATION =
  'EXISTS (SELECT 1 FROM wp_wc_order_product_lookup p WHERE p.order_id = o.id AND p.variation_id > 0)';

test('shows items with their meta, totals and addresses', async ({ page, open }) => {
  const order = await sampleOrder(`${IS_SHIPPED} AND ${HAS_VARIATION} AND ${hasLine('coupon')}`);
  const [stored] = await sql('SELECT total_amount FROM wp_wc_orders WHERE id = ?', [order.id]);
  await open(`/orders/${order.id}`);

  await expect(page.getByRole('heading', { name: `Order #${order.number}` })).toBeVisible();
  await expect(statusBadge(page)).toHaveText('Completed');
  const items = card(page, 'Items');
  await expect(items.getByRole('listitem')).toHaveCount(order.items.length);
  expect(order.items.flatMap((item: any) => item.meta)).not.toEqual([]);
  for (const [index, item] of order.items.entries()) {
    const facts = item.meta.map(({ label, value }: any) => `${label}: ${value}`);
    for (const text of [
      item.name,
      item.sku,
      ...facts,
      `${dollars(item.price)} × ${item.qty}`,
      dollars(item.subtotal),
    ]) {
      await expect(items.getByRole('listitem').nth(index)).toContainText(text);
    }
  }
  await expect(valueOf(items, `Discount ${order.coupons[0].code}`)).toContainText(dollars(order.totals.discount));
  await expect(valueOf(items, 'Shipping')).toHaveText(dollars(order.totals.shipping));
  await expect(valueOf(items, 'Total')).toHaveText(dollars(stored.total_amount));
  await expect(card(page, 'Shipping')).toContainText(order.shipping.address_1);
  await expect(card(page, 'Shipping')).toContainText(order.shipping_method_title);
  await expect(card(page, 'Billing')).toContainText(order.billing.address_1);
  await expect(events(page).last()).toContainText('Order placed');
});

test('shows the same order without WooCommerce, and offers only to print it', async ({ page, open }) => {
  const order = await sampleOrder(`${IS_SHIPPED} AND ${IS_PARTLY_REFUNDED}`);
  const { total, refunded } = order.totals;

  await withoutWooCommerce(async () => {
    await open(`/orders/${order.id}`);
    const items = card(page, 'Items');
    await expect(valueOf(items, 'Total')).toHaveText(dollars(total));
    await expect(valueOf(items, 'Refunded')).toHaveText(dollars(-refunded));
    await expect(valueOf(items, 'Net total')).toHaveText(dollars(total - refunded));
    await expect(card(page, 'Shipping')).toContainText(order.shipping.address_1);
    await expect(card(page, 'Payment')).toContainText('Partly refunded');
    await expect(events(page).filter({ hasText: `Payment of ${dollars(total)} received` })).toHaveCount(1);
    await expect(events(page)).toContainText([`${dollars(order.refunds[0].amount)} refunded`]);

    await expect(button(page, 'Print')).toBeVisible();
    await expect(
      page.getByRole('button', { name: /^(Mark as|More actions|Refund|Add shipment|Add note|Delete note)$/ }),
    ).toHaveCount(0);
    await expect(page.getByRole('link', { name: 'Edit', exact: true })).toHaveCount(0);
  });
});

test('has no shipping card, slip or label for a virtual order', async ({ page, open }) => {
  const order = await sampleOrder(`o.status = 'wc-completed' AND NOT ${hasLine('shipping')}`);
  await open(`/orders/${order.id}`);
  await expect(card(page, 'Billing')).toBeVisible();
  await expect(card(page, 'Shipping')).toHaveCount(0);
  await expect(button(page, 'Add shipment')).toHaveCount(0);
  await button(page, 'Print').click();
  await expect(page.getByRole('menu', { name: 'Print' }).getByRole('menuitem')).toHaveText(['Invoice']);
});

test('shows a name and a note of several lines as the text they are', ({ page, open }) =>
  withMarkupOrder(async (id) => {
    await open(`/orders/${id}`);
    for (const name of ['Customer', 'Shipping', 'Billing'])
      await expect(card(page, name)).toContainText('=1+1 <b>x</b>');
    expect(await card(page, 'Note from the customer').getByRole('paragraph').innerText()).toBe(MARKUP.note);
  }));

test('leads from the history to the customer’s other orders', async ({ page, open }) => {
  const order = await sampleOrder(
    'o.customer_id > 0 AND (SELECT COUNT(*) FROM wp_wc_orders c WHERE c.customer_id = o.customer_id) > 1',
  );
  const theirs = await storedOrders(`o.customer_id = ${order.customer_id}`);
  await open(`/orders/${order.id}`);
  const customer = card(page, 'Customer');
  await expect(valueOf(customer, 'Orders')).toHaveText(String(theirs.length));
  await expect(valueOf(customer, 'Spent')).toHaveText(dollars(order.customer.total_spent));

  await customer.getByRole('listitem').first().click();
  await expect(page.getByRole('heading', { name: `Order #${theirs[0]}` })).toBeVisible();
  await customer.getByRole('link', { name: 'All orders of this customer' }).click();
  await expect(page).toHaveURL(new RegExp(`customer=${order.customer_id}&`));
  await expect(row(page, theirs[0]!)).toBeVisible();
});

test('steps through the list it was opened from, and goes back to it', async ({ page, open }) => {
  const ids = await storedOrders("o.status = 'wc-completed'");
  const expectOrder = (index: number) =>
    expect(page.getByRole('heading', { name: `Order #${ids[index]}` })).toBeVisible();
  await open('/orders?status=completed');
  await row(page, ids[0]!).getByRole('link').first().click();

  await expect(button(page, 'Next order')).toBeEnabled();
  await expect(button(page, 'Previous order')).toBeDisabled();
  await page.keyboard.press('j');
  await expectOrder(1);
  await button(page, 'Next order').click();
  await expectOrder(2);
  await expect(button(page, 'Previous order')).toBeEnabled();
  await page.keyboard.press('k');
  await expectOrder(1);

  await page.getByRole('link', { name: 'Back to orders' }).click();
  await expect(page).toHaveURL(/#\/orders\?status=completed$/);
});

test('says when an order does not exist, and retries one that did not load', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  const { id } = await sampleOrder();
  const request = new RegExp(`v1/orders/${id}\\?`);
  allowFailedRequest('/orders/99999999', 404);
  allowFailedRequest(request);

  await open('/orders/99999999');
  await expect(page.getByRole('heading', { name: 'Order not found' })).toBeVisible();

  await page.route(request, (route) => route.abort());
  await page.evaluate((to) => (location.hash = to), `/orders/${id}`);
  await expect(page.getByRole('alert')).toContainText('The order could not be loaded');
  await page.unroute(request);
  await button(page, 'Retry').click();
  await expect(card(page, 'Items')).toBeVisible();
});

test('is accessible in light and dark, and fits a phone', async ({ page, open }) => {
  const { id } = await sampleOrder(`${IS_SHIPPED} AND ${IS_PARTLY_REFUNDED}`);
  await open(`/orders/${id}`);
  await expect(card(page, 'Items')).toBeVisible();
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('#woonoow-admin-app')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});
