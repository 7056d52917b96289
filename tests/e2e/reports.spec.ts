import { api, ok } from '../support/api.ts';
import { expect, test } from '../support/browser.ts';
import { expectMatching } from '../support/order-list.ts';
import {
  card,
  choose,
  control,
  dollars,
  exported,
  figure,
  goToReport,
  panel,
  REPORT_REQUEST,
  tableRows,
} from '../support/report-page.ts';

const report = (name: string, query = {}) => ok(api().get(`/analytics/${name}`, query));

test('opens on the overview with one early request, and shows figures before the charts have loaded', async ({
  page,
  open,
}) => {
  const { overview, comparison } = await report('overview');
  const requests: string[] = [];
  page.on('request', (request) => REPORT_REQUEST.test(request.url()) && requests.push(request.url()));
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route(/assets\/Plot-/, (route) => held.then(() => route.continue()));
  await page.route(/assets\/main-.*\.js/, async (route) => {
    await expect.poll(() => requests).toHaveLength(1);
    await route.continue();
  });

  await open('');
  await expect(page).toHaveURL(/#\/dashboard$/);
  await expect(figure(page, 'gross_revenue')).toHaveText(dollars(overview.gross_revenue));
  await expect(card(page, 'total_orders')).toContainText(`vs ${comparison.overview.total_orders}`);
  await expect(card(page, 'items_per_order').locator('polyline')).toBeAttached();
  await expect(page.locator('.recharts-surface')).toHaveCount(0);
  release();
  await expect(page.locator('.recharts-area-curve, .recharts-line-curve')).toHaveCount(2);
  expect(requests).toHaveLength(1);

  await card(page, 'gross_revenue').getByRole('button').click();
  await expect(page.getByRole('tooltip')).toContainText('the sum of order totals');
});

test('period, step and comparison live in the address, and go along to the next report', async ({ page, open }) => {
  await open('/dashboard');
  await choose(page, 'Period', 'Last 7 days');
  await page.keyboard.press('t');
  await choose(page, 'Step', 'By week');
  await choose(page, 'Compare with', 'Previous year');
  await expect(control(page, 'Currency')).toHaveCount(0);
  await goToReport(page, 'revenue');
  await expect(page).toHaveURL(/#\/dashboard\/revenue\?.*period=14/);

  const { overview, comparison, chart_data } = await report('revenue', {
    period: 14,
    granularity: 'week',
    compare: 'year',
  });
  await expect(figure(page, 'net_revenue')).toHaveText(dollars(overview.net_revenue));
  await expect(card(page, 'net_revenue')).toContainText(`vs ${dollars(comparison.overview.net_revenue)}`);
  await panel(page, 'Revenue over time').getByRole('button', { name: 'Show as table' }).click();
  await expect(tableRows(panel(page, 'Revenue over time'))).toHaveCount(chart_data.length);

  await choose(page, 'Period', 'All time');
  await expect(card(page, 'net_revenue')).not.toContainText('vs');
  await expect(control(page, 'Compare with')).toHaveCount(0);

  await control(page, 'Period').click();
  await page.getByLabel('From', { exact: true }).fill('2004-01-01');
  await page.getByLabel('To', { exact: true }).fill('2001-01-01');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByText('This is before the start date.')).toBeVisible();
  await page.getByLabel('To', { exact: true }).fill('2008-01-01');
  await page.getByRole('button', { name: 'Apply' }).click();
  await expect(card(page, 'net_revenue')).toContainText('vs $0.00');
  await expect(card(page, 'net_revenue')).not.toContainText('%');
  await control(page, 'Step').click();
  await expect(page.getByRole('menuitemradio')).toHaveText(['By week', 'By month']);
});

test('a figure, a step and a row each lead to exactly the orders behind them', async ({ page, open }) => {
  const expectOrders = async (count: number) => {
    expect(count).toBeGreaterThan(0);
    const total = new RegExp(`of ${count.toLocaleString('en-US')}$`);
    await expect(page.getByRole('navigation', { name: 'Pages of results' }).getByText(total)).toBeVisible();
  };
  const { overview, chart_data, top_products } = await report('overview');
  await open('/dashboard');
  await card(page, 'total_orders').getByRole('link').click();
  await expectOrders(overview.total_orders);
  await page.keyboard.press('d');

  await tableRows(panel(page, 'Top products')).first().getByRole('link').click();
  await expectOrders(top_products[0].orders);
  await page.keyboard.press('d');

  await expect(page.locator('.recharts-area-curve')).toBeInViewport();
  const day = (await page.locator('.recharts-cartesian-grid').boundingBox())!;
  const busy = chart_data.findIndex(({ orders }: { orders: number }) => orders > 1);
  const x = day.x + 2 + ((day.width - 4) * busy) / (chart_data.length - 1);
  await page.mouse.move(x, day.y + day.height / 2);
  await expect(page.locator('.recharts-tooltip-wrapper')).toContainText(dollars(chart_data[busy].gross));
  await page.mouse.click(x, day.y + day.height / 2);
  await expectOrders(chart_data[busy].orders);

  const [place] = (await report('taxes')).by_location;
  await page.evaluate(() => (location.hash = '/dashboard/taxes'));
  await tableRows(panel(page, 'By location')).first().getByRole('link').click();
  await expectOrders(place.orders);

  const [coupon] = (await report('coupons', { period: 'all' })).coupons;
  await page.evaluate(() => (location.hash = '/dashboard/coupons?period=all'));
  await page.getByRole('link', { name: coupon.code }).click();
  await expectOrders(coupon.uses);
  expect((await exported(page, page.locator('#woonoow-admin-app'))).text).toContain(coupon.code);
  const filter = page.getByRole('button', { name: 'Remove filter: Coupon' });
  await expect(filter.locator('..')).toContainText(coupon.code);
  await filter.click();
  await expectMatching(page, "o.status NOT IN ('wc-pending', 'wc-failed', 'wc-cancelled')");
});

test("the orders report's filters narrow its figures, and the list behind them", async ({ page, open }) => {
  const { overview, payment_methods } = await report('orders', {
    period: 'all',
    status: 'cancelled',
    payment_method: 'bacs',
  });
  await open('/dashboard/orders?period=all');
  const filters = page.getByRole('group', { name: 'Filters' });
  await filters.getByRole('button', { name: 'Status' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Cancelled' }).click();
  await filters.getByRole('button', { name: 'Payment' }).click();
  await page
    .getByRole('button', { name: payment_methods.find(({ id }: { id: string }) => id === 'bacs').name })
    .click();
  await expect(figure(page, 'total_orders')).toHaveText(String(overview.total_orders));
  await card(page, 'total_orders').getByRole('link').click();
  expect(await expectMatching(page, "o.status = 'wc-cancelled' AND o.payment_method = 'bacs'")).toHaveLength(
    overview.total_orders,
  );
});

test('search, sort and export cover the rows that were not loaded at first', async ({ page, open }) => {
  const all = (await report('customers', { period: 'all', limit: 10_000 })).top_customers;
  expect(all.length).toBeGreaterThan((await report('customers', { period: 'all' })).top_customers.length);
  const least = all.at(-1);
  await open('/dashboard/customers?period=all');
  const table = panel(page, 'Top customers');
  await expect(table).toContainText(`10 of ${all.length.toLocaleString('en-US')}`);
  expect((await exported(page, table)).rows).toHaveLength(all.length + 1);

  await table.getByRole('button', { name: 'Spent' }).click();
  await table.getByRole('button', { name: 'Spent' }).click();
  await expect(tableRows(table).first().getByRole('cell').nth(1)).toHaveText(dollars(least.spent));
  await table.getByRole('button', { name: 'Search this table' }).click();
  await page.keyboard.type(least.email.toUpperCase());
  await expect(tableRows(table).first()).toContainText(least.email);
});

test('the trends start with the best sellers, and take another product', async ({ page, open }) => {
  const names = (await report('products')).top_products.map(({ name }: { name: string }) => name);
  await open('/dashboard/products');
  const legend = panel(page, 'Product trends').getByRole('listitem');
  await expect(legend).toHaveCount(3);
  await page.getByRole('button', { name: `Show the trend of ${names[5]}`, exact: true }).click();
  await expect.poll(async () => (await legend.allInnerTexts()).sort()).toEqual([...names.slice(0, 3), names[5]].sort());
});
