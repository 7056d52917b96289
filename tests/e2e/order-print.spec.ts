import type { Locator, Page } from '@playwright/test';
import jsQR from 'jsqr';
import { api, ok } from '../support/api.ts';
import { appUrl, expect, needsWooCommerce, test } from '../support/browser.ts';
import { row, storedOrders } from '../support/order-list.ts';
import {
  card,
  choose,
  dollars,
  hasLine,
  IS_PARTLY_REFUNDED,
  IS_SHIPPED,
  MARKUP,
  sampleOrder,
  toast,
  valueOf,
  withMarkupOrder,
} from '../support/order-page.ts';
import { buyer, makeOrder, makeProduct, onOrder } from '../support/orders.ts';
import { withFixture, withoutWooCommerce } from '../support/store.ts';

test.beforeEach(({ page }) => page.addInitScript(() => (window.print = () => console.info('print'))));

/** Chooses a document, and leaves the page as the printer sees it. */
async function print(page: Page, kind: string): Promise<Locator> {
  await page.emulateMedia({ media: 'screen' });
  const asked = page.waitForEvent('console', (message) => message.text() === 'print');
  await choose(page, 'Print', kind);
  await asked;
  await page.emulateMedia({ media: 'print' });
  return page.locator('#woonoow-print article');
}

/** The size of each printed page, in inches. */
async function pageSizes(page: Page): Promise<string[]> {
  const pdf = (await page.pdf({ preferCSSPageSize: true, format: 'Letter' })).toString('latin1');
  return [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map(
    ([, x, y]) => `${Number(x) / 72}x${Number(y) / 72}`,
  );
}

async function scan(page: Page, label: Locator): Promise<string | undefined> {
  const picture = [...(await label.screenshot())];
  const { pixels, width, height } = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    canvas.drawImage(image, 0, 0);
    const { data, width, height } = canvas.getImageData(0, 0, image.width, image.height);
    return { pixels: data.join(), width, height };
  }, picture);
  return jsQR(Uint8ClampedArray.from(pixels.split(','), Number), width, height)?.data;
}

test('prints all three documents without WooCommerce, and nothing of the screen', async ({ page, open }) => {
  const order = await sampleOrder(`${IS_SHIPPED} AND ${IS_PARTLY_REFUNDED}`);
  const { total, refunded } = order.totals;

  await withoutWooCommerce(async () => {
    await open(`/orders/${order.id}`);
    const invoice = await print(page, 'Invoice');
    await expect(page).toHaveTitle(`Invoice ${order.number}`);
    await expect(page.locator('#wpwrap')).toBeHidden();
    for (const text of ['Fernway Supply', order.billing.address_1, 'Paid on', order.items[0].name]) {
      await expect(invoice).toContainText(text);
    }
    await expect(valueOf(invoice, 'Total')).toHaveText(dollars(total));
    await expect(valueOf(invoice, 'Net total')).toHaveText(dollars(total - refunded));
    expect(await pageSizes(page)).toEqual(['8.5x11']);

    await expect(await print(page, 'Packing slip')).toContainText(order.shipping.address_1);

    const label = await print(page, 'Label');
    await expect(label).toContainText(order.shipping.address_1);
    expect(await pageSizes(page)).toEqual(['4x6']);
    expect(await scan(page, label)).toBe(appUrl(`/orders/${order.id}`));
  });

  // Back at the screen, the browser's own Print shows the screen again.
  await page.keyboard.press('Shift');
  await expect(card(page, 'Items')).toBeVisible();
  await expect(page).toHaveTitle(/^Order #/);
});

test('prints a name and a note as the text they are, also from right to left', ({ page, open }) =>
  withMarkupOrder(async (id) => {
    await withFixture('right-to-left', () => open(`/orders/${id}`));
    for (const kind of ['Label', 'Packing slip', 'Invoice']) {
      await expect(await print(page, kind)).toContainText('=1+1 <b>x</b>');
    }
    const invoice = page.locator('#woonoow-print article');
    expect(await invoice.getByText('Ring').innerText()).toBe(MARKUP.note);
    const [title, totals] = await Promise.all([
      invoice.locator('h1').boundingBox(),
      invoice.locator('dl').boundingBox(),
    ]);
    expect(title!.x).toBeGreaterThan(totals!.x + totals!.width);
  }));

test('prints a selection one order a page, and says what had nothing to ship', async ({ page, open }) => {
  const ids = (await storedOrders('1', 'o.date_created_gmt')).slice(0, 100);
  const parcels = (
    await storedOrders(
      `${IS_SHIPPED} AND o.id NOT IN (SELECT parent_order_id FROM wp_wc_orders WHERE parent_order_id > 0)`,
      'o.date_created_gmt',
    )
  ).slice(0, 2);
  const virtual = (await sampleOrder(`NOT ${hasLine('shipping')}`)).id;
  await open('/orders?orderby=date&order=asc&per_page=100');
  for (const id of [...parcels, virtual]) await row(page, id).getByRole('checkbox').check();
  await expect(await print(page, 'Label')).toHaveCount(2);
  expect(await pageSizes(page)).toEqual(['4x6', '4x6']);

  await page.emulateMedia({ media: 'screen' });
  await expect(toast(page, '1 order has nothing to ship')).toBeVisible();
  await page.locator('thead').getByRole('checkbox').check();
  const invoices = await print(page, 'Invoice');
  await expect(invoices.locator('header .strong')).toHaveText(ids.map((id) => `Order #${id}`));
  expect(await pageSizes(page)).toHaveLength(ids.length);
});

test.describe('with orders made for it', () => {
  needsWooCommerce();

  test('a packing slip has no prices, and only the goods that were not refunded', async ({ page, open }) => {
    const products = await Promise.all(
      [{ name: 'Mug' }, { name: 'Vase' }, { name: 'Course', virtual: true }].map(makeProduct),
    );
    const { id, items } = await makeOrder({
      status: 'processing',
      items: products.map((product_id) => ({ product_id, qty: 3 })),
    });
    await ok(
      api().post(`/orders/${id}/refunds`, {
        items: [
          { id: items[0].id, qty: 1 },
          { id: items[1].id, qty: 3 },
        ],
      }),
    );
    await open(`/orders/${id}`);
    const slip = await print(page, 'Packing slip');
    await expect(slip.locator('tbody tr')).toHaveText(['Mug2']);
    await expect(slip).not.toContainText('$');
  });

  test('a long invoice runs on, and a long address stays on its label', async ({ page, open }) => {
    const long = 'Wollongong Woolloomooloo Memorial Warehouse '.repeat(2).trim();
    const billing = buyer({ company: long, address_1: long, address_2: long, phone: '555 0100' });
    const { id, items } = await makeOrder({ billing, payment_method: 'cod', status: 'processing' });
    await onOrder(
      id,
      `foreach (range(2, 30) as $_) $order->add_product(wc_get_product(${items[0].product_id})); $order->calculate_totals();`,
    );
    await open(`/orders/${id}`);
    await expect(valueOf(await print(page, 'Invoice'), 'Amount due')).toHaveText('$300.00');
    expect(await pageSizes(page)).toHaveLength(2);

    const label = await print(page, 'Label');
    const [lastLine, below] = await Promise.all(
      ['555 0100', 'Collect $300.00'].map((text) => label.getByText(text).boundingBox()),
    );
    expect(lastLine!.y + lastLine!.height).toBeLessThan(below!.y);
    expect(await pageSizes(page)).toEqual(['4x6']);
  });
});
