import { describe, expect, it } from 'vitest';
import { api, ok, refusal, routes } from '../../support/api.ts';
import {
  needsWooCommerce,
  php,
  session,
  store,
  withFixture,
  withoutWooCommerce,
  type Role,
} from '../../support/store.ts';

// No order has this ID, and no body is sent, so a call that is let in still changes nothing.
const call = (role: Role, { method, path }: (typeof routes)[number]) =>
  api(role).send(method, path.replace(/\{\w+\}/g, '99999999'));
const name = ({ method, path }: (typeof routes)[number]) => `${method} ${path}`;
const harmless = routes.filter((route) => route.path !== '/index/rebuild');

async function expectAll(role: Role, some: typeof routes, expected: RegExp) {
  const answers = await Promise.all(some.map(async (route) => [name(route), await refusal(call(role, route))]));
  expect(answers.filter(([, answer]) => !expected.test(answer!))).toEqual([]);
}

describe('every route', () => {
  it('is one that WordPress has registered, and the reverse', async () => {
    const registered = await php<string[]>(
      `foreach (rest_get_server()->get_routes('woonoow/v1') as $path => $endpoints) {
        foreach (array_merge(...array_column($endpoints, 'methods')) as $method => $on) {
          $found[] = $method . ' ' . preg_replace('/\\(\\?P<(\\w+)>[^)]+\\)/', '{$1}', substr($path, 11));
        }
      }
      return array_values(array_diff($found, ['GET ']));`,
    );

    expect(registered.sort()).toEqual(routes.map(name).sort());
  });

  it('turns away a guest', () => expectAll('guest', routes, /^401 rest_forbidden$/));
  it('turns away a customer', () => expectAll('customer', routes, /^403 rest_forbidden$/));
  it('turns away an editor', () => expectAll('editor', routes, /^403 rest_forbidden$/));
  it('lets in a shop manager', needsWooCommerce, () =>
    expectAll('shop_manager', harmless, /^(200 |400 validation_failed|404 \w+_not_found)/),
  );

  it('that needs WooCommerce answers 503 while it is off, after the permission check', async () => {
    const needy = routes.filter((route) => route.needsWooCommerce);
    await withoutWooCommerce(async () => {
      await expectAll('shop_manager', needy, /^503 woocommerce_inactive$/);
      await expectAll('editor', needy, /^403 /);
      await expectAll(
        'shop_manager',
        harmless.filter((route) => !route.needsWooCommerce),
        /^(200|400|404) /,
      );
    });
  });
});

describe('access', () => {
  it('takes a cookie only with its nonce', async () => {
    const { Cookie } = (await session('shop_manager')).headers;
    const status = async (headers: Record<string, string>) =>
      (await fetch(`${store.url}/wp-json/woonoow/v1/orders`, { headers })).status;

    expect([await status({ Cookie: Cookie! }), await status({ Cookie: Cookie!, 'X-WP-Nonce': 'stale' })]).toEqual([
      401, 403,
    ]);
  });

  it('takes an application password', async () => {
    const { userId } = await session('shop_manager');
    const login = await php(
      'return get_userdata($args)->user_login . ":" . WP_Application_Passwords::create_new_application_password($args, ["name" => uniqid()])[0];',
      userId,
    );

    const response = await fetch(`${store.url}/wp-json/woonoow/v1/orders`, {
      headers: { Authorization: `Basic ${btoa(login)}` },
    });

    expect(response.status).toBe(200);
    expect(response.headers.get('cache-control')).toContain('no-cache');
  });

  it('needs the right to delete for trash, also in bulk', needsWooCommerce, async () => {
    const clerk = api('shop_manager', { person: 'clerk' });
    await php(
      'get_userdata($args)->add_cap("delete_shop_orders", false);',
      (await session('shop_manager', 'clerk')).userId,
    );

    expect((await ok(clerk.get('/orders/1042'))).actions.delete).toBe(false);
    expect(await refusal(clerk.delete('/orders/1042'))).toBe('403 rest_forbidden');
    expect(await refusal(clerk.post('/orders/bulk', { action: 'trash', ids: [1042] }))).toBe('403 rest_forbidden');
  });

  it("loads WordPress's and WooCommerce's routes only for an internal request that needs them", async () => {
    await withFixture('request-probe', async () => {
      for (const inner of [
        '/wp/v2/posts',
        ...(store.woocommerce ? ['/wc/v3/orders/1042', '/wc/store/v1/products'] : []),
      ]) {
        const { headers } = await api().get('/ping', { inner });
        expect(JSON.parse(headers.get('x-probe')!), inner).toMatchObject({ routes: false, inner: 200 });
      }
    });
  });
});
