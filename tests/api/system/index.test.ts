import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { api, ok } from '../../support/api.ts';
import { buyer, makeOrder, onOrder, unique } from '../../support/orders.ts';
import {
  allowPhpError,
  needsWooCommerce,
  php,
  runJobs,
  sql,
  withJobsPaused,
  withoutWooCommerce,
  withoutWooNooW,
  wp,
} from '../../support/store.ts';
import { finishIndex, removeStoredOrders, storeOrder } from '../../support/stored-orders.ts';

const staff = api();
const find = async (search: string) => (await ok(staff.get('/orders', { search }))).items.map((order: any) => order.id);
const contents = () =>
  Promise.all([
    sql("SELECT COUNT(*) AS n, SUM(CRC32(CONCAT(term, ' ', order_id))) AS sum FROM wp_woonoow_order_terms"),
    sql('SELECT * FROM wp_woonoow_orders ORDER BY order_id'),
    sql('SELECT * FROM wp_woonoow_order_counts WHERE orders != 0 ORDER BY facet, value'),
  ]);

beforeEach(finishIndex);
afterAll(removeStoredOrders);

describe('the order index', () => {
  it('shows a change by any route in the next read, without a job', needsWooCommerce, async () => {
    await withJobsPaused(async () => {
      const [name, item] = [unique(), unique()];
      const order = await makeOrder();
      await onOrder(order.id, `$order->set_billing_last_name('${name}'); $order->save();`);
      expect(await find(name)).toEqual([order.id]);

      await php('wc_update_order_item($args[0], ["order_item_name" => $args[1]]);', [order.items[0].id, item]);
      await expect.poll(() => find(item)).toEqual([order.id]);

      await onOrder(order.id, '$order->delete(true);');
      expect(await find(name)).toEqual([]);
      expect(await ok(staff.get('/index'))).toEqual({ ready: true, pending: 0, progress: 1 });
    });
  });

  it('forgets a person when WooCommerce erases their data', needsWooCommerce, async () => {
    const [first, second] = [unique(), unique()];
    const order = await makeOrder({ billing: buyer({ last_name: first }) });
    await ok(staff.patch(`/orders/${order.id}`, { billing: { last_name: second } }));
    expect(await find(second)).toEqual([order.id]);

    await php(
      'wp_set_current_user(1); WC_Privacy_Erasers::remove_order_personal_data(wc_get_order($args));',
      order.id,
      {
        constants: { WP_ADMIN: true },
      },
    );

    expect([await find(first), await find(second)]).toEqual([[], []]);
    expect(JSON.stringify(await ok(staff.get(`/orders/${order.id}`)))).not.toMatch(new RegExp(`${first}|${second}`));
  });

  it('holds, after live updates, just what a rebuild writes', async () => {
    await storeOrder({ billing: { last_name: unique() } });
    await finishIndex();
    const live = await contents();

    expect(await wp('woonoow', 'index', 'rebuild')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('ready'),
    });

    expect(await contents()).toEqual(live);
  });

  it('builds in steps that show progress, through WP-Cron while WooCommerce is off', async () => {
    await withoutWooCommerce(() =>
      withJobsPaused(async () => {
        await ok(api('administrator').post('/index/rebuild'));
        const [first, second] = [await ok(staff.get('/index')), await ok(staff.get('/index'))];
        expect(first.progress).toBeGreaterThan(0);
        expect(second).toMatchObject({
          ready: false,
          progress: expect.toSatisfy((progress: number) => progress > first.progress),
        });

        await runJobs();
        expect(JSON.parse((await wp('woonoow', 'index', 'status')).stdout)).toMatchObject({ ready: true });
      }),
    );
  });

  it('catches up on what happened while the plugin was off', async () => {
    const [before, after, added] = [unique(), unique(), unique()];
    const [renamed, deleted] = [
      await storeOrder({ billing: { last_name: before } }),
      await storeOrder({ billing: { last_name: before } }),
    ];
    expect(await find(before)).toHaveLength(2);

    const id = await withoutWooNooW(async () => {
      expect(
        await php(
          'return array_filter(_get_cron_array(), fn ($hooks) => preg_grep("/^woonoow/", array_keys($hooks)));',
        ),
      ).toEqual([]);
      await sql('UPDATE wp_wc_order_addresses SET last_name = ? WHERE order_id = ?', [after, renamed]);
      await sql('DELETE FROM wp_wc_orders WHERE id = ?', [deleted]);
      return storeOrder({ billing: { last_name: added } }, false);
    });

    for (const wait of [async () => {}, finishIndex]) {
      await wait();
      expect([await find(before), await find(after), await find(added)]).toEqual([[], [renamed], [id]]);
    }
  });

  it('finds, within the hour, orders that were written by SQL', async () => {
    const name = unique();
    const id = await storeOrder({ billing: { last_name: name } }, false);
    expect(await find(name)).toEqual([]);

    await php('do_action("woonoow/jobs/hourly");');
    await runJobs();

    expect(await find(name)).toEqual([id]);
  });

  it('answers from the orders themselves when more changed than a read will wait for', async () => {
    await withJobsPaused(async () => {
      const name = unique();
      await sql(
        "INSERT IGNORE INTO wp_woonoow_order_changes SELECT id, 1 FROM wp_wc_orders WHERE type = 'shop_order' LIMIT 900",
      );
      const id = await storeOrder({ billing: { last_name: name } });

      expect(await find(name)).toEqual([id]);
      expect(await sql('SELECT 1 FROM wp_woonoow_order_changes')).toHaveLength(901);
    });
  });

  it('comes back after its tables are dropped, and orders save meanwhile', async () => {
    allowPhpError(/order index could not be read|could not be marked/);
    const expected = await find('muller');
    const live = await contents();
    await withJobsPaused(async () => {
      await sql('DROP TABLE wp_woonoow_order_terms, wp_woonoow_order_changes');
      if (!needsWooCommerce.skip) await onOrder(expected[0], '$order->save();');

      expect(await find('muller')).toEqual(expected);
    });
    await finishIndex();

    expect((await contents())[0]).toEqual(live[0]);
  });
});
