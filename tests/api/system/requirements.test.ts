import { describe, expect, it } from 'vitest';
import { api, ok, refusal } from '../../support/api.ts';
import {
  needsWooCommerce,
  php,
  session,
  sql,
  store,
  withExtraStore,
  withOptions,
  withoutWooCommerce,
  type StoreTools,
} from '../../support/store.ts';

type Site = Pick<StoreTools, 'store' | 'session'>;

async function noticeOn(page: string, on: Site = { store, session }): Promise<string> {
  const response = await fetch(`${on.store.url}/wp-admin/${page}`, {
    headers: (await on.session('administrator')).headers,
  });
  expect(response.status, page).toBe(200);
  return /<div class="notice notice-error woonoow-requirement">.*?<\/div>/s.exec(await response.text())?.[0] ?? '';
}

/** Past WooCommerce's own guard, which refuses the switch while orders are not in step. */
async function withoutHpos(task: () => Promise<void>) {
  const set = (value: string) =>
    sql("UPDATE wp_options SET option_value = ? WHERE option_name = 'woocommerce_custom_orders_table_enabled'", [
      value,
    ]);
  await set('no');
  await task().finally(() => set('yes'));
}

describe('requirements', () => {
  it('are met by the local store', async () => {
    expect(await ok(api().get('/health'))).toMatchObject({
      ok: true,
      hpos: true,
      woocommerce: store.woocommerce,
      database_version: 1,
    });
    expect(await noticeOn('plugins.php')).toBe('');
  });

  it('are declared to WooCommerce', needsWooCommerce, async () => {
    const features = await php(
      'return Automattic\\WooCommerce\\Utilities\\FeaturesUtil::get_compatible_features_for_plugin("woonoow/woonoow.php");',
    );

    expect(features.compatible).toContain('custom_order_tables');
  });

  it('link to the switch when HPOS is off', needsWooCommerce, () =>
    withoutHpos(async () => {
      for (const page of ['plugins.php', 'admin.php?page=woonoow'])
        expect(await noticeOn(page)).toMatch(/HPOS.*page=wc-settings.*section=features/s);
      expect(await refusal(api().get('/orders'))).toBe('503 hpos_off');
      expect(await ok(api().get('/health'))).toMatchObject({ ok: false, state: 'hpos_off' });
    }),
  );

  it('ask for WooCommerce when it is off and the orders are not in its tables', () =>
    withoutWooCommerce(() =>
      withoutHpos(async () => expect(await noticeOn('plugins.php')).toContain('Activate WooCommerce')),
    ));

  it('name the version when WooCommerce is too old', async () => {
    const code = `wp_set_current_user(1);
      $answer = rest_do_request('/woonoow/v1/orders');
      return [$answer->get_status(), $answer->get_data()['message']];`;

    // The version constant is all that the plugin reads of an old release.
    const answer = await withoutWooCommerce(() => php(code, null, { constants: { WC_VERSION: '8.9.3' } }));

    expect(answer).toEqual([503, expect.stringMatching(/WooCommerce 9\.0 or newer.*8\.9\.3/)]);
  });

  it('say so on a site that never had a store', { timeout: 180_000 }, () =>
    withExtraStore({ withoutWooCommerce: true }, async (extra) => {
      expect(await noticeOn('plugins.php', extra)).toContain('Install and activate WooCommerce');
      expect((await fetch(extra.store.url)).status).toBe(200);
      expect(await extra.sql("SHOW TABLES LIKE '%woonoow%'")).toEqual([]);
    }),
  );
});

describe('the database', () => {
  it('is migrated by the first request after an update of the files', async () => {
    await sql('DROP TABLE wp_woonoow_requests');

    await withOptions({ woonoow_version: '0.0.1/0', woonoow_db_version: 0 }, async () => {
      expect(await ok(api().get('/health'))).toMatchObject({ ok: true, database_version: 1 });
    });

    expect(await sql("SHOW TABLES LIKE 'wp_woonoow_requests'")).toHaveLength(1);
  });

  it("loses the plugin's tables and options, and no order, on uninstalling", { timeout: 180_000 }, () =>
    withExtraStore({ withoutWooCommerce: true, orders: 20 }, async (extra) => {
      await ok(api('administrator', { on: extra }).get('/orders'));
      await extra.php(
        'require_once ABSPATH . "wp-admin/includes/plugin.php"; deactivate_plugins("woonoow/woonoow.php");',
      );
      await extra.php(
        'require_once ABSPATH . "wp-admin/includes/plugin.php"; uninstall_plugin("woonoow/woonoow.php");',
      );

      expect(await extra.sql("SHOW TABLES LIKE '%woonoow%'")).toEqual([]);
      expect(
        await extra.sql(
          "SELECT option_name FROM wp_options WHERE option_name LIKE 'woonoow%' OR (option_name = 'cron' AND option_value LIKE '%woonoow%')",
        ),
      ).toEqual([]);
      expect(await extra.sql("SELECT id FROM wp_wc_orders WHERE type = 'shop_order'")).toHaveLength(20);
    }),
  );
});
