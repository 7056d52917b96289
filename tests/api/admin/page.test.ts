import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { api } from '../../support/api.ts';
import {
  allowPhpError,
  needsWooCommerce,
  ROLES,
  withFixture,
  withOptions,
  withoutWooCommerce,
} from '../../support/store.ts';
import { adminPage } from './admin-page.ts';

const MOUNT = 'id="woonoow-admin-app"';
const keys = (tree: { key: string }[]) => tree.map(({ key }) => key);

describe('the admin page', () => {
  it.each(ROLES)('opens only for staff: %s', async (role) => {
    const { html } = await adminPage(role);
    expect(html.includes(MOUNT)).toBe(role === 'shop_manager' || role === 'administrator');
  });

  it("hands over the store's settings, as text", async () => {
    const options = {
      blogname: 'Tom & </script>',
      woocommerce_price_decimal_sep: ',',
      woocommerce_price_thousand_sep: '.',
    };
    const page = await withOptions(options, () => adminPage('shop_manager'));
    expect(page.global('WNW_STORE')).toMatchObject({
      currency: 'USD',
      currency_symbol: '$',
      decimals: 2,
      decimal_sep: ',',
      thousand_sep: '.',
    });
    expect(page.global('WNW_API')).toMatchObject({ root: expect.stringMatching(/woonoow\/v1\/$/), isDev: false });
    expect(page.global('wnw').siteTitle).toBe('Tom & </script>');
  });

  it('carries the same first page of orders as the API gives', async () => {
    const { body } = await api().get('/orders');
    expect(body.items).toHaveLength(20);
    expect((await adminPage('shop_manager')).global('WNW_FIRST_ORDERS')).toEqual(body);
  });

  it("loads nothing of WooCommerce's but its menu icons, and nothing of ours elsewhere", async () => {
    const { html } = await adminPage('administrator');
    const theirs = html.match(/plugins\/woocommerce\/[\w/.-]+\.(js|css)/g) ?? [];
    expect(theirs.filter((file) => !file.endsWith('/menu.css'))).toEqual([]);

    const other = await adminPage('administrator', 'profile.php');
    expect(other.status).toBe(200);
    expect(other.html).not.toMatch(/admin-spa|WNW_API/);
  });

  it('shows the reason in place of the app when it cannot run', async () => {
    const { html } = await withoutWooCommerce(() =>
      withOptions({ woocommerce_version: null }, () => adminPage('administrator')),
    );
    expect(html).toContain('woonoow-requirement');
    expect(html).not.toMatch(/admin-spa|WNW_API/);
  });

  it('loads the app from the development server when a filter says so', async () => {
    const page = await withFixture('dev-server', () => adminPage('shop_manager'));
    expect(page.global('WNW_API').isDev).toBe(true);
    expect(page.html).toContain('src="http://127.0.0.1:5199/@vite/client"');
    expect(page.html).not.toContain('admin-spa/dist');
  });

  it('keeps the order list within 250 KB of gzipped JavaScript', async () => {
    const { html } = await adminPage('shop_manager');
    const scripts = [...new Set(html.match(/admin-spa\/dist\/assets\/[\w.-]+\.js/g))];
    expect(scripts).not.toEqual([]);
    expect(scripts.reduce((bytes, file) => bytes + gzipSync(readFileSync(file)).length, 0)).toBeLessThan(250_000);
  });
});

describe('the menu', () => {
  it('links the sections without a screen to classic screens that open', needsWooCommerce, async () => {
    const tree = (await adminPage('shop_manager')).global('WNW_NAV_TREE');
    expect(keys(tree)).toEqual(['dashboard', 'orders', 'products', 'coupons', 'customers', 'settings']);
    for (const { key, href } of tree) {
      if (['dashboard', 'orders'].includes(key)) expect(href).toBeUndefined();
      else expect((await adminPage('shop_manager', href.split('/wp-admin/')[1])).status, key).toBe(200);
    }
  });

  it('has only what works while WooCommerce is off', async () => {
    const page = await withoutWooCommerce(() => adminPage('shop_manager'));
    expect(keys(page.global('WNW_NAV_TREE'))).toEqual(['dashboard', 'orders']);
    expect(page.global('wnw').readOnly).toBe(true);
  });

  it("takes an addon's entries, less the bad ones and those the user may not see", async () => {
    allowPhpError(/thrown on purpose/);
    const treeOf = async (role: 'shop_manager' | 'administrator') => (await adminPage(role)).global('WNW_NAV_TREE');
    const before = keys(await treeOf('shop_manager'));
    const [manager, admin] = await withFixture('menu-addon', () =>
      Promise.all([treeOf('shop_manager'), treeOf('administrator')]),
    );

    expect(keys(manager)).toEqual([...before, 'loyalty']);
    expect(keys(admin)).toEqual([...before, 'loyalty', 'secrets']);
    expect(manager.find(({ key }: { key: string }) => key === 'orders').children).toEqual([
      { label: 'All orders', mode: 'spa', path: '/orders', exact: false },
      { label: 'Returns', mode: 'spa', path: '/orders/returns/open', exact: true },
      { label: 'Profile', mode: 'bridge', href: 'profile.php', exact: false },
    ]);
  });
});
