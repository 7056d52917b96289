import { expect, needsWooCommerce, test } from '../support/browser.ts';
import {
  addProduct,
  button,
  card,
  field,
  figure,
  fill,
  fillBuyer,
  OAKLAND,
  rate,
  save,
  SAVE,
  saveButton,
  savedOrder,
  watchSaves,
} from '../support/order-form.ts';
import { makeCoupon, makeProduct, pricesIncludeVat, unique } from '../support/orders.ts';
import { php, sql, watchMail, withOptions } from '../support/store.ts';

needsWooCommerce();

const ordersOf = (email: string) => sql('SELECT id FROM wp_wc_orders WHERE billing_email = ?', [email]);

test('an order is put together with live totals and saved as shown', async ({ page, open }) => {
  const saves = watchSaves(page);
  await open('/orders/new');
  const search = field(page, 'Add a product');
  const results = page.getByRole('listbox');

  await search.fill('CUP-ESP');
  await expect(results.getByRole('option')).toContainText(/\d+ in stock.*\$9\.95/);
  await expect(results.locator('s')).toHaveText('$12.50');
  await search.fill('BRD-MPL');
  await expect(results.getByRole('option', { name: /BRD-MPL.*Out of stock/ })).toBeDisabled();

  // As a barcode scanner does it; the second scan adds to the line.
  for (const qty of ['1', '2']) {
    await search.fill('CND-CED');
    await search.press('Enter');
    await expect(page.getByLabel(/^Quantity of/)).toHaveValue(qty);
  }
  await addProduct(page, 'TEE-EVD-SAG-M');
  await page.getByLabel(/^Price of Everyday Tee/).fill('14');
  await button(page, 'Add fee').click();
  await expect(field(page, 'Fee name')).toBeFocused();
  await fill(page, { 'Fee name': 'Gift wrap', 'Fee amount': '5', 'Coupon code': 'welcome10' });
  const email = await fillBuyer(page);
  await fill(page, {
    ...OAKLAND,
    'Payment method': 'bacs',
    Status: 'on-hold',
    'Customer note': 'Ring twice.\nThanks!',
  });
  await expect(field(page, 'Status').getByRole('option', { name: /Trash|Draft/ })).toHaveCount(0);
  await field(page, 'Pay to').selectOption({ index: 2 });
  const channel = await field(page, 'Pay to').inputValue();
  await expect(rate(page, /pickup/i)).toBeVisible();
  await field(page, 'Shipping cost').fill('3');

  // 62 - 6.20 + 5 + 3, and 7.25% of each discounted line: 3.13 + 0.91.
  await expect(figure(page, 'Total')).toHaveText('$67.84');
  expect(await ordersOf(email)).toEqual([]);
  const order = await save(page);
  expect(order).toMatchObject({
    status: 'on-hold',
    totals: { subtotal: '62.00', discount: '6.20', fees: '5.00', shipping: '3.00', total: '67.84' },
    shipping: { first_name: 'Test', city: 'Oakland' },
    shipping_methods: [{ method: 'flat_rate:1' }],
    payment: { channel },
    customer_note: 'Ring twice.\nThanks!',
  });
  expect(saves[0].items.map((item: any) => item.price)).toEqual([undefined, '14.00']);
  await expect(page.getByText(`Order #${order.number} created`)).toBeVisible();
});

test('rates and address rules follow the destination, also when the save overtakes the totals', async ({
  page,
  open,
}) => {
  await open('/orders/new');
  await addProduct(page, 'CND-CED');
  await fillBuyer(page);
  await fill(page, OAKLAND);
  await rate(page, /pickup/i).check();
  await fill(page, { State: 'TX' });
  await expect(rate(page, /pickup/i)).toBeHidden();
  const offered = card(page, 'Shipping').getByRole('radio');
  await expect(offered.first()).toBeChecked();
  const ids = await offered.evaluateAll((radios) => radios.map((radio) => radio.getAttribute('value')));
  expect(ids).toEqual(['flat_rate:4', 'flat_rate:5', 'custom', '']);

  await page.getByLabel('Ship to a different address').check();
  const shipping = card(page, 'Shipping address');
  await fill(shipping, { 'Street address': '3 Creek Road', 'Town / City': 'Dubai' });
  let saving: Promise<void> | undefined;
  await page.route(/orders\/preview/, async (route) => {
    await (saving ??= page.locator('button[aria-disabled=true]', { hasText: 'Create order' }).waitFor());
    await route.continue();
  });
  await fill(shipping, { Country: 'AE' });
  await expect(shipping.getByLabel(/ZIP|Postcode/).and(page.locator('[aria-required]'))).toHaveCount(0);
  expect(await save(page)).toMatchObject({
    billing: { country: 'US' },
    shipping: { country: 'AE', city: 'Dubai', postcode: '' },
    shipping_methods: [{ method: 'flat_rate:10' }],
  });
});

test('a coupon added, removed and added to 120 including 20% tax gives 108 with 18 tax', async ({ page, open }) => {
  const sku = unique();
  const [code] = await Promise.all([makeCoupon(), makeProduct({ sku, regular_price: '120', virtual: true })]);
  await withOptions(pricesIncludeVat, async () => {
    await open('/orders/new');
    await addProduct(page, sku);
    await fillBuyer(page);
    const apply = async () => {
      await field(page, 'Coupon code').fill(code);
      await page.keyboard.press('Enter');
      await expect(figure(page, 'Total')).toHaveText('$108.00');
      await expect(figure(page, /20%/)).toHaveText('$18.00');
    };
    await apply();
    const { id } = await save(page);

    await page.goto(`${page.url()}/edit`);
    await button(page, `Remove ${code}`).click();
    await expect(figure(page, 'Total')).toHaveText('$120.00');
    expect((await save(page)).totals).toMatchObject({ total: '120.00', tax: '20.00' });

    await page.goto(`${page.url()}/edit`);
    await apply();
    expect(await save(page)).toMatchObject({ id, totals: { total: '108.00', tax: '18.00' } });
  });
});

test('all faults stand beside their fields, the first has the focus, and input is kept', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  allowFailedRequest(SAVE, 400);
  await open('/orders/new');
  await saveButton(page).click();
  await expect(field(page, 'Add a product')).toBeFocused();
  await expect(field(page, 'Add a product')).toHaveAccessibleDescription('Add at least one product.');
  await expect(field(page, 'Email')).toHaveAccessibleDescription('Enter a valid email address.');
  await expect(field(page, 'Last name')).toHaveAccessibleDescription('This is required.');

  await addProduct(page, 'TEA-IRN');
  await expect(page.getByText('Add at least one product.')).toBeHidden();
  const email = await fillBuyer(page);
  await saveButton(page).click();
  await expect(field(page, 'Street address')).toBeFocused();
  await expect(field(page, 'ZIP Code')).toHaveAccessibleDescription('This is required.');

  const qty = page.getByLabel(/^Quantity of/);
  await qty.fill('500');
  await expect(qty).toHaveAccessibleDescription(/Only \d+ in stock/);
  await fill(page, { ...OAKLAND, 'ZIP Code': 'ABC', Phone: 'call me', 'Coupon code': 'birthday25' });
  await saveButton(page).click();
  await expect(field(page, 'ZIP Code')).toHaveAccessibleDescription(/not a valid postcode/);
  await expect(field(page, 'Phone')).toHaveAccessibleDescription(/valid phone/);
  await expect(card(page, 'Summary')).toContainText('has expired');
  await expect(qty).toBeFocused();
  await expect(field(page, 'Email')).toHaveValue(email);
  expect(await ordersOf(email)).toEqual([]);

  await qty.fill('1');
  await fill(page, { 'ZIP Code': '94607', Phone: '' });
  await button(page, 'Remove birthday25').click();
  await expect(page.locator('form').getByRole('alert')).toHaveCount(0);
  expect((await save(page)).billing.email).toBe(email);
});

test('a double click, and a retry after a lost answer, make one order; a virtual one needs no address', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  allowFailedRequest(SAVE);
  const saves = watchSaves(page);
  await open('/orders/new');
  await addProduct(page, 'GDE-BRW');
  const email = await fillBuyer(page);
  await expect(field(page, 'Street address')).toBeHidden();
  await expect(card(page, 'Shipping')).toBeHidden();

  await page.route(SAVE, (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await saveButton(page).dblclick();
  await expect(page.getByRole('alert').filter({ hasText: 'could not be reached' })).toBeVisible();
  expect(saves).toHaveLength(1);

  const order = await save(page);
  expect(await ordersOf(email)).toEqual([{ id: order.id }]);
  expect(order).toMatchObject({ needs_shipping: false, billing: { country: '' }, shipping_methods: [] });
});

test('an expired nonce saves once; a new member gets a password link and is known next time', async ({
  page,
  open,
  allowFailedRequest,
}) => {
  allowFailedRequest('woonoow/v1', 403);
  const inbox = watchMail();
  await open('/orders/new');
  await addProduct(page, 'CND-CED');
  const email = await fillBuyer(page);
  await fill(page, { ...OAKLAND, Phone: '555 010 2030' });
  await page.getByLabel('Register as member').check();
  await expect(figure(page, /7\.25%/)).toBeVisible();
  await page.evaluate(() => (window.WNW_API.nonce = 'expired000'));
  const refused = page.waitForResponse((answer) => SAVE.test(answer.url()) && answer.status() === 403);
  await page.keyboard.press('Control+s');
  await refused;

  const order = await savedOrder(page);
  expect(await ordersOf(email)).toEqual([{ id: order.id }]);
  expect(order.billing).toMatchObject({ city: 'Oakland', phone: '555 010 2030' });
  expect(await sql('SELECT ID FROM wp_users WHERE user_email = ?', [email])).toEqual([{ ID: order.customer_id }]);
  expect((await inbox.waitFor({ to: email, subject: /account/i })).html).toMatch(/key=\w+/);

  await open('/orders/new');
  await addProduct(page, 'CND-CED');
  await fill(page, { 'First name': 'Typed', Email: email.toUpperCase() });
  await expect(field(page, 'Town / City')).toHaveValue('Oakland');
  await expect(field(page, 'Last name')).toHaveValue('Buyer');
  await expect(field(page, 'First name')).toHaveValue('Typed');
  await button(page, 'Use saved details').click();
  await expect(field(page, 'First name')).toHaveValue('Test');

  // The account goes with the email that brought it.
  await expect(page.getByText('Linked to the account of Test Buyer')).toBeVisible();
  await fill(page, { Email: `other-${email}` });
  await expect(page.getByText(/^Linked to/)).toBeHidden();
  await field(page, 'Find a customer').fill(email);
  await page.getByRole('listbox').getByRole('option', { name: email }).click();
  expect(await save(page)).toMatchObject({ customer_id: order.customer_id, billing: { email } });
});

test('an open attribute has to be chosen, and amounts take the decimal comma', async ({ page, open }) => {
  const sku = unique();
  await php(
    `$size = new WC_Product_Attribute();
    $size->set_name('Ring size'); $size->set_options(['Small', 'Large']); $size->set_variation(true);
    $ring = new WC_Product_Variable();
    $ring->set_props(['name' => 'Ring', 'attributes' => [$size], 'catalog_visibility' => 'hidden']);
    $any = new WC_Product_Variation();
    $any->set_props(['parent_id' => $ring->save(), 'sku' => $args, 'regular_price' => '30']);
    $any->save();`,
    sku,
  );
  await withOptions({ woocommerce_price_decimal_sep: ',', woocommerce_price_thousand_sep: '.' }, async () => {
    await open('/orders/new');
    await addProduct(page, sku);
    await fillBuyer(page);
    await fill(page, { ...OAKLAND, State: 'TX', 'ZIP Code': '78701', 'Price of Ring': '1.299,90' });
    await rate(page, 'Custom shipping').check();
    await fill(page, { 'Shipping name': 'Courier', 'Shipping cost': '0,75' });
    await saveButton(page).click();
    await expect(field(page, 'Ring size')).toBeFocused();
    await fill(page, { 'Ring size': 'Large' });
    await expect(figure(page, 'Total')).toHaveText('$1.300,65');
    expect(await save(page)).toMatchObject({
      items: [{ price: '1299.90', meta: [{ label: 'Ring size', value: 'Large' }] }],
      shipping_methods: [{ name: 'Courier', total: '0.75' }],
    });
  });
});
