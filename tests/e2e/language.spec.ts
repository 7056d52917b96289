import { pack } from '../../scripts/pack/pack.ts';
import { appUrl, expect, test } from '../support/browser.ts';
import { expectNoSidewaysScroll, rows } from '../support/order-list.ts';
import { withExtraStore } from '../support/store.ts';

test('a German user of an English site gets German, also in lazy screens of the packed plugin', async ({
  page,
}, info) => {
  test.slow();
  const zip = info.outputPath('woonoow.zip');
  pack(zip);

  await withExtraStore({ zip, orders: 30 }, async (extra) => {
    const { userId, cookies } = await extra.session('shop_manager');
    await extra.php('update_user_meta($args, "locale", "de_DE");', userId);
    await page.context().addCookies(cookies);
    expect(await extra.php('return get_locale();')).toBe('en_US');

    await page.goto(appUrl('/orders', extra.store.url));
    await expect(page.getByRole('heading', { level: 1, name: 'Bestellungen' })).toBeVisible();
    await rows(page).first().getByRole('link').first().click();
    await expect(page.getByRole('heading', { name: 'Verlauf' })).toBeVisible();

    await page.goto(appUrl('/dashboard/revenue?period=all', extra.store.url));
    await expect(page.getByRole('heading', { name: 'Nach Zahlungsart' })).toBeVisible();
    await page.setViewportSize({ width: 390, height: 844 });
    await expectNoSidewaysScroll(page);

    const headers = { ...(await extra.session('shop_manager')).headers, Accept: 'application/json' };
    const answer = await fetch(`${extra.store.url}/wp-json/woonoow/v1/orders/1?_locale=user`, { headers });
    expect(await answer.json()).toMatchObject({ message: expect.stringContaining('Diese Bestellung gibt es nicht') });
    await page.goto('about:blank');
  });
});
