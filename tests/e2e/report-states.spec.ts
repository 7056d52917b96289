import { api, ok } from '../support/api.ts';
import { appUrl, expect, expectAccessible, test } from '../support/browser.ts';
import { rows } from '../support/order-list.ts';
import {
  card,
  cents,
  choose,
  exported,
  figure,
  fromMenu,
  goToReport,
  panel,
  REPORT_REQUEST,
  REPORTS,
  tableRows,
} from '../support/report-page.ts';
import { php, session, watchMail, withOptions } from '../support/store.ts';
import { finishIndex, removeStoredOrders, storeOrder } from '../support/stored-orders.ts';

const SAMPLE = 'Sample data: these are not your store’s figures.';

test('old figures stay while new ones load, and a failure is a card with Retry', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  allowFailedRequest(REPORT_REQUEST);
  await open('/dashboard/revenue');
  const before = await figure(page, 'gross_revenue').innerText();
  let fail = () => {};
  const held = new Promise<void>((resolve) => (fail = resolve));
  await page.route(REPORT_REQUEST, (route) => held.then(() => route.fulfill({ status: 500, body: 'Oops' })));
  await choose(page, 'Period', 'Last 7 days');
  await expect(page.locator('[aria-busy=true] [data-figure=gross_revenue]')).toContainText(before);

  fail();
  const alert = page.locator('#woonoow-admin-app').getByRole('alert');
  await expect(alert).toContainText('This report could not be loaded');
  await expect(page.locator('[data-figure]')).toHaveCount(0);
  await page.unroute(REPORT_REQUEST);
  await alert.getByRole('button', { name: 'Retry' }).click();
  await expect(figure(page, 'gross_revenue')).not.toHaveText(before);

  await page.evaluate(() => (location.hash = '/dashboard/revenue?date_start=2024-02-30'));
  await page.getByRole('button', { name: 'Show the last 30 days' }).click();
  await expect(figure(page, 'gross_revenue')).toHaveText(before);
});

test('says that figures are incomplete until the index is ready', async ({ page, open }) => {
  const json = { ...(await ok(api().get('/analytics/taxes'))), index: { ready: false, pending: 0, progress: 0.4 } };
  await page.route(REPORT_REQUEST, (route) => route.fulfill({ json }));
  await open('/dashboard/taxes');
  const progress = page.getByRole('progressbar', { name: 'Counting orders' });
  await expect(progress).toHaveAttribute('aria-valuenow', '40');
  expect((await exported(page)).rows[0]).toEqual(['These figures are incomplete.']);
  await page.unroute(REPORT_REQUEST);
  await expect(progress).toBeHidden();
});

test('sample data is loaded on request, marked everywhere, adds up and leads nowhere', async ({ page, open }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await open('/dashboard?date_start=2001-03-01&date_end=2001-03-31');
  await expect(figure(page, 'total_orders')).toHaveText('0');
  expect(requests.filter((url) => /assets\/sample-/.test(url))).toEqual([]);
  requests.length = 0;
  await page.getByRole('button', { name: 'Show sample data' }).click();
  await expect(figure(page, 'total_orders')).toHaveText(/^[1-9]/);
  const gross = await figure(page, 'gross_revenue').innerText();

  for (const name of REPORTS.toReversed().slice(0, -1)) {
    await goToReport(page, name);
    await expect(page.getByText(SAMPLE)).toBeVisible();
    await expect(page.locator('a[href*="#/orders?"]')).toHaveCount(0);
  }
  expect(requests.filter((url) => /assets\/sample-/.test(url))).toHaveLength(1);
  expect(requests.filter((url) => REPORT_REQUEST.test(url))).toEqual([]);

  const of = async (key: string) => cents(await figure(page, key).innerText());
  expect(await of('gross_revenue')).toBe(cents(gross));
  expect(cents(gross) - (await of('refunds'))).toBe(
    (await of('net_revenue')) + (await of('tax')) + (await of('shipping')),
  );
  const file = await exported(page, panel(page, 'Revenue over time'));
  expect([file.name, file.rows[0]]).toEqual([expect.stringMatching(/^sample-/), [SAMPLE]]);
  expect(file.rows.slice(2).reduce((sum, row) => sum + cents(row[2]!), 0)).toBe(cents(gross));

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText(SAMPLE)).toBeVisible();
  await expect(page.getByRole('heading', { level: 1, name: 'Revenue' })).toBeVisible();
  await expect(page.locator('#adminmenu, #wpadminbar, nav').filter({ visible: true })).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });
  await fromMenu(page, 'Sample data');
  await expect(figure(page, 'gross_revenue')).toHaveText('$0.00');
});

test.describe('a browser in Tokyo', () => {
  test.use({ timezoneId: 'Asia/Tokyo' });
  test.afterEach(async () => {
    await removeStoredOrders();
    await finishIndex();
  });

  test("shows a Chicago order of 31 December at 21:15 on that day, apart from other currencies' orders", async ({
    page,
    open,
  }) => {
    await withOptions({ timezone_string: 'America/Chicago' }, async () => {
      const order = { date_created_gmt: '2020-01-01 03:15:00', total_amount: '1234.5' };
      await storeOrder({ order, billing: { first_name: '=1+1', last_name: '"Ü"', email: 'eve@example.com' } });
      await storeOrder({ order: { ...order, currency: 'SEK', total_amount: 550 } });
      await finishIndex();

      await open('/dashboard?date_start=2019-12-29&date_end=2019-12-31&compare=none');
      await expect(figure(page, 'gross_revenue')).toHaveText('$1,234.50');
      const chart = panel(page, 'Sales');
      await expect(chart.getByRole('img', { name: /^Gross revenue/ })).toContainText(/Dec 29.*Dec 30.*Dec 31/);
      await chart.getByRole('button', { name: 'Show as table' }).click();
      await expect(tableRows(chart).last()).toHaveText('Dec 31, 2019$1,234.50');

      const file = await exported(page, chart);
      expect(file.text).toMatch(/^\uFEFFDate,Last day,Gross revenue \(USD\),Orders\r\n/);
      expect(file.rows.at(-1)).toEqual(['2019-12-31', '2019-12-31', '1234.50', '1']);
      expect((await exported(page, panel(page, 'Top customers'))).rows[1]![0]).toBe(`'=1+1 "Ü"`);

      await choose(page, 'Currency', 'SEK');
      await expect(figure(page, 'gross_revenue')).toHaveText(/^SEK\s550\.00$/);
      await card(page, 'gross_revenue').getByRole('link').click();
      await expect(rows(page)).toHaveText([/550\.00/]);
    });
  });
});

test('the settings change the segments, and a digest can be tried out', async ({ page, open, allowFailedRequest }) => {
  allowFailedRequest('analytics/settings', 400);
  const settings = await ok(api().get('/analytics/settings'));
  const inbox = watchMail();
  try {
    await open('/dashboard/customers');
    await fromMenu(page, 'Report settings');
    await page.getByLabel('VIP from').fill('0');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByLabel('VIP from')).toHaveAccessibleDescription(/whole number/);
    await page.getByLabel('VIP from').fill('1');
    await page.getByLabel('How often').selectOption('Weekly');
    await page.getByLabel('Recipients').fill('ann@example.com, bob@nowhere');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByLabel('Recipients')).toHaveAttribute('aria-invalid', 'true');
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Send me one now' }).click();
    await inbox.waitFor({ to: (await session('shop_manager')).email });
    await page.getByLabel('Recipients').fill('ann@example.com, bob@example.com');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(figure(page, 'vip')).toHaveText(await figure(page, 'total_customers').innerText());
    expect(await ok(api().get('/analytics/settings'))).toMatchObject({
      digest: 'weekly',
      digest_recipients: ['ann@example.com', 'bob@example.com'],
    });
  } finally {
    await ok(api().patch('/analytics/settings', settings));
  }
});

test('a user sees reports, orders or both, as their capabilities say', async ({ pageAs }) => {
  async function pageWith(capability: string) {
    const { userId } = await session('customer', capability);
    await php('$user = new WP_User($args[0]); $user->add_cap($args[1]); $user->add_cap("view_admin_dashboard");', [
      userId,
      capability,
    ]);
    const page = await pageAs('customer', capability);
    await page.goto(appUrl('/'));
    return page;
  }

  const reader = await pageWith('view_woocommerce_reports');
  await expect(figure(reader, 'total_orders')).toHaveText(/^[1-9]/);
  await expect(reader.locator('a[href*="#/orders"]')).toHaveCount(0);
  expect(await reader.evaluate(() => window.WNW_FIRST_ORDERS)).toBeNull();
  await reader.getByRole('button', { name: 'More actions' }).click();
  await expect(reader.locator('#woonoow-admin-app').getByRole('menuitem')).toHaveText([
    'Export figures',
    'Print or save as PDF',
  ]);

  const packer = await pageWith('edit_shop_orders');
  await expect(rows(packer)).toHaveCount(20);
  await expect(packer.getByRole('navigation', { name: 'Store' }).getByRole('link')).toHaveText(['Orders']);
});
