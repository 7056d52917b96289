import { appUrl, expect, expectAccessible, test } from '../support/browser.ts';
import { BrowserErrors } from '../support/browser-errors.ts';
import { store } from '../support/store.ts';

test.describe('the local store', () => {
  test.use({ role: 'guest' });

  test('takes the login that it prints, and sends the browser to no other host', async ({ page }) => {
    const hosts = new Set<string>();
    page.on('request', (request) => request.url().startsWith('http') && hosts.add(new URL(request.url()).hostname));

    await page.goto('wp-login.php');
    // The page moves the focus to the first field a moment after it loads.
    await expect(page.locator('#user_login')).toBeFocused();
    await page.locator('#user_login').fill(store.user);
    await page.locator('#user_pass').fill(store.password);
    await page.getByRole('button', { name: 'Log In' }).click();
    await expect(page.getByRole('heading', { name: 'Dashboard', level: 1 })).toBeVisible();
    await page.goto('?p=1', { waitUntil: 'networkidle' });
    await expect(page.locator('img.avatar').first()).toBeVisible();

    expect([...hosts]).toEqual(['127.0.0.1']);
  });
});

test.describe('the harness', () => {
  test("notices an error on the plugin's screen", async ({ page, allowConsoleError }) => {
    allowConsoleError(/on purpose/);
    const errors = new BrowserErrors();
    errors.watch(page.context());
    await page.goto(appUrl('/orders'));
    await page.evaluate(() => console.error('on purpose'));
    await expect(async () => expect(() => errors.check()).toThrow('on purpose')).toPass();
  });

  test('notices an inaccessible dialog outside the app', async ({ page }) => {
    await page.setContent('<main id="woonoow-admin-app"><button>Refund</button></main>');
    await expectAccessible(page);
    await page.evaluate(() =>
      document.body.insertAdjacentHTML('beforeend', '<div role="dialog" data-state="open"><button></button></div>'),
    );
    await expect(expectAccessible(page)).rejects.toThrow('button-name');
  });
});
