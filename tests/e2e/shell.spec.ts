import type { Page } from '@playwright/test';
import { expect, expectAccessible, needsWooCommerce, test } from '../support/browser.ts';
import { expectMatching, ORDERS_REQUEST, rows, searchBox, storedOrders } from '../support/order-list.ts';
import { allowPhpError, sql, withFixture } from '../support/store.ts';

const app = (page: Page) => page.locator('#woonoow-admin-app');

test.describe('the frame', () => {
  test('shows the orders without a request, and names an unknown address', async ({ page, open }) => {
    const requests: string[] = [];
    page.on('request', (request) => ORDERS_REQUEST.test(request.url()) && requests.push(request.url()));
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    expect(requests).toEqual([]);
    await open('/orders?status=completed&page=2');
    await expect(rows(page)).toHaveCount(20);
    expect(requests).toHaveLength(1);

    await open('/nowhere');
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
    await page.keyboard.press('o');
    await expect(rows(page)).toHaveCount(20);
  });

  test("follows the system's theme until one is chosen, and remembers the choice", async ({ page, open }) => {
    await page.emulateMedia({ colorScheme: 'dark' });
    await open('/orders');
    await expect(app(page)).toHaveCSS('color-scheme', 'dark');
    await page.getByRole('button', { name: 'Theme' }).click();
    await page.getByRole('menuitemradio', { name: 'Light' }).click();
    await page.reload();
    await expect(rows(page)).toHaveCount(20);
    await expect(app(page)).toHaveCSS('color-scheme', 'light');
  });

  test("swaps WordPress's chrome for a sidebar in fullscreen, and remembers it", async ({ page, open }) => {
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    await page.keyboard.press('Control+Shift+F');
    await page.getByRole('button', { name: 'Collapse sidebar' }).click();
    await page.reload();
    await expect(page.getByRole('button', { name: 'Expand sidebar' })).toBeVisible();
    await expect(page.locator('#adminmenu')).toBeHidden();
    await expect(page.locator('#wpadminbar')).toBeHidden();
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Exit fullscreen' }).click();
    await expect(page.locator('#adminmenu')).toBeVisible();
  });

  test('keeps its bars in view while the content scrolls', async ({ page, open }) => {
    await open('/orders?per_page=100');
    await rows(page).last().scrollIntoViewIfNeeded();
    await expect(rows(page).first()).not.toBeInViewport();
    await expect(page.getByRole('navigation', { name: 'Store' })).toBeInViewport();
    await expect(page.getByRole('heading', { name: 'Orders', level: 1 })).toBeInViewport();
  });

  test("shows an addon's section and submenu, as text", async ({ page, open }) => {
    allowPhpError(/thrown on purpose/);
    await withFixture('menu-addon', () => open('/orders'));
    await expect(page.getByRole('link', { name: '<b>Loyalty</b>' })).toBeVisible();
    const submenu = page.getByRole('navigation', { name: 'Orders' });
    await expect(submenu.getByRole('link')).toHaveText(['All orders', 'Returns', 'Profile']);
    await submenu.getByRole('link', { name: 'Returns' }).click();
    await expect(submenu.locator('[aria-current]')).toHaveText('Returns');
  });

  test('links a section that it lacks to the classic screen', async ({ page, open }) => {
    needsWooCommerce();
    await open('/products');
    await expect(page.getByRole('link', { name: 'Open Products' })).toBeVisible();
    await page.getByRole('navigation', { name: 'Store' }).getByRole('link', { name: 'Products' }).click();
    await expect(page).toHaveURL(/edit\.php\?post_type=product/);
  });
});

test.describe('keys', () => {
  test('the palette finds an order, and runs an action', async ({ page, open }) => {
    const id = (await storedOrders())[30];
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    await page.keyboard.press('Control+k');
    await page.keyboard.type('dark');
    await page.keyboard.press('Enter');
    await expect(app(page)).toHaveCSS('color-scheme', 'dark');

    await page.keyboard.press('Control+k');
    await page.keyboard.type(`#${id}`);
    await expect(page.getByRole('option', { name: new RegExp(`^#${id} `), selected: true })).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(new RegExp(`#/orders/${id}$`));
  });

  test('the palette leads from a customer to their orders', async ({ page, open }) => {
    const [{ email }] = await sql(
      "SELECT billing_email email FROM wp_wc_orders WHERE type = 'shop_order' AND customer_id > 0 AND status = 'wc-completed' LIMIT 1",
    );
    await open('/orders');
    await page.getByRole('button', { name: 'Search', exact: true }).click();
    await page.keyboard.type(email);
    await page.getByRole('group', { name: 'Customers' }).getByRole('option').filter({ hasText: email }).first().click();
    await expectMatching(page, `o.billing_email = '${email}'`);
  });

  test('single keys sleep while typing, and can be switched off', async ({ page, open }) => {
    await open('/orders?status=completed');
    await expect(rows(page)).toHaveCount(20);
    await page.keyboard.press('/');
    await page.keyboard.type('don?t');
    await expect(searchBox(page)).toHaveValue('don?t');
    await expect(page).toHaveURL(/status=completed&search=don%3Ft$/);

    await page.keyboard.press('Enter');
    await page.keyboard.press('?');
    await page.getByRole('switch', { name: 'Single-key shortcuts' }).uncheck();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.keyboard.press('o');
    await page.keyboard.press('Control+k');
    await expect(page.getByRole('dialog', { name: 'Search and commands' })).toBeVisible();
    await expect(page).toHaveURL(/status=completed/);
  });

  test('R asks the store again', async ({ page, open }) => {
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    const [response] = await Promise.all([page.waitForResponse(ORDERS_REQUEST), page.keyboard.press('r')]);
    expect(response.ok()).toBe(true);
  });
});

test.describe('faults', () => {
  test('an expired nonce is renewed without a word', async ({ page, open, allowFailedRequest }) => {
    allowFailedRequest('woonoow/v1', 403);
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    await page.evaluate(() => (window.WNW_API.nonce = 'expired000'));
    await page.getByRole('tab', { name: /^Refunded/ }).click();
    await expectMatching(page, "o.status = 'wc-refunded'");
    await expect(app(page).getByRole('alert')).toHaveCount(0);
  });

  test('a failed load is a card with Retry', async ({ page, open, allowFailedRequest }) => {
    allowFailedRequest(ORDERS_REQUEST, 500);
    await page.route(ORDERS_REQUEST, (route) =>
      route.fulfill({ status: 500, body: '<h1>500 Internal Server Error</h1>' }),
    );
    await open('/orders?status=completed');
    await expect(app(page).getByRole('alert')).toContainText('Orders could not be loaded');
    await expect(app(page).getByRole('alert')).not.toContainText('500');
    await page.unroute(ORDERS_REQUEST);
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(rows(page)).toHaveCount(20);
  });

  test('a lost connection shows, and the list recovers by itself', async ({
    page,
    context,
    open,
    allowFailedRequest,
  }) => {
    allowFailedRequest(/./);
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    await context.setOffline(true);
    await page.getByRole('tab', { name: /^Refunded/ }).click();
    await expect(page.getByText('Offline', { exact: true })).toBeVisible();
    await expect(app(page).getByRole('alert')).toContainText('could not be reached');
    await context.setOffline(false);
    await expectMatching(page, "o.status = 'wc-refunded'");
    await expect(page.getByText('Online', { exact: true })).toBeVisible();
  });

  test('a screen whose code fails to load leaves the frame, and Retry brings it', async ({
    page,
    open,
    allowFailedRequest,
    allowConsoleError,
  }) => {
    allowFailedRequest('admin-spa/dist');
    allowConsoleError(/dynamically imported module/);
    await open('/orders');
    await expect(rows(page)).toHaveCount(20);
    await page.route(/admin-spa\/dist\/.*\.js$/, (route) => route.abort());
    await rows(page).first().getByRole('link').click();
    await expect(app(page).getByRole('alert')).toContainText('This screen could not be shown');
    await expect(page.getByRole('navigation', { name: 'Store' })).toBeVisible();

    await page.unrouteAll();
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect(page.getByRole('heading', { level: 1, name: /#\d+/ })).toBeVisible();
  });

  test('the building of the index shows its progress until it ends', async ({ page, open }) => {
    const INDEX = /woonoow\/v1\/index/;
    await page.route(INDEX, (route) => route.fulfill({ json: { ready: false, pending: 0, progress: 0.4 } }));
    await open('/orders');
    const progress = page.getByRole('progressbar', { name: 'Building the search index' });
    await expect(progress).toHaveAttribute('aria-valuenow', '40');
    await page.unroute(INDEX);
    await expect(progress).toBeHidden();
  });
});
