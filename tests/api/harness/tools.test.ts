import { describe, expect, it } from 'vitest';
import {
  needsWooCommerce,
  php,
  phpLog,
  runJobs,
  session,
  sql,
  store,
  watchMail,
  withJobsPaused,
  withOptions,
  withoutWooCommerce,
} from '../../support/store.ts';

describe('php()', () => {
  it('passes values in and out, at any size', async () => {
    const text = '田中 "\\ '.repeat(40_000);
    expect(await php('return [$args["text"], home_url()];', { text })).toEqual([text, store.url]);
  });

  it('rejects when the code throws or exits', async () => {
    await expect(php('throw new LogicException("no such order");')).rejects.toThrow('LogicException: no such order');
    await expect(php('echo "gone"; exit;')).rejects.toThrow(/ended early.*gone/);
  });
});

describe('session()', () => {
  const me = async (headers: Record<string, string>) =>
    fetch(`${store.url}/?rest_route=/wp/v2/users/me&context=edit`, { headers });

  it.each(['customer', 'editor', 'shop_manager', 'administrator'] as const)('signs in as %s', async (role) => {
    const { headers, userId } = await session(role);
    expect(await (await me(headers)).json()).toMatchObject({ id: userId, roles: [role] });
  });

  it('leaves a guest signed out', async () => {
    expect((await me((await session('guest')).headers)).status).toBe(401);
  });
});

describe('the PHP log', () => {
  it('fails for a notice that the plugin causes inside WordPress, and for no other', async () => {
    await php('_doing_it_wrong("elsewhere", "Not ours.", "1.0");');
    expect(() => phpLog.check()).not.toThrow();

    await php(`add_filter('woonoow/admin_is_dev', fn () => _doing_it_wrong('under_the_plugin', 'Ours.', '1.0'));
      (new ReflectionClass(WooNooW\\Admin\\Assets::class))->newInstanceWithoutConstructor()->isDev();`);
    expect(() => phpLog.check()).toThrow(/caused by .*Assets.php.*under_the_plugin/);
  });
});

it('puts options back, also when the task fails', async () => {
  const read = () =>
    sql("SELECT option_value FROM wp_options WHERE option_name IN ('blogname', 'brand_new') ORDER BY option_name");
  const before = await read();
  const failing = withOptions({ blogname: 'Changed', brand_new: 'yes' }, async () => {
    expect(await read()).toEqual([{ option_value: 'Changed' }, { option_value: 'yes' }]);
    throw new Error('the task failed');
  });
  await expect(failing).rejects.toThrow('the task failed');
  expect(await read()).toEqual(before);
});

it('keeps a mail with its blind copies', async () => {
  const inbox = watchMail();
  await php(`wp_mail('ada@example.com', 'Crème brûlée', 'Hello', ['Bcc: hidden@example.com']);`);
  const mail = await inbox.waitFor({ to: 'hidden@example.com' });
  expect(mail).toMatchObject({ subject: 'Crème brûlée', recipients: ['ada@example.com', 'hidden@example.com'] });
  expect(await inbox.all()).toHaveLength(1);
});

describe('jobs', () => {
  const schedule = () => php(`wp_schedule_single_event(time(), 'harness_job');`);
  const waiting = () => php<boolean>(`return (bool) wp_next_scheduled('harness_job');`);

  it('run by themselves', async () => {
    await schedule();
    await expect.poll(waiting, { timeout: 60_000, interval: 300 }).toBe(false);
  });

  it('wait while the runner is paused, until they are asked for', () =>
    withJobsPaused(async () => {
      await schedule();
      await new Promise((resolve) => setTimeout(resolve, 1500));
      expect(await waiting()).toBe(true);
      expect(await runJobs()).toBeGreaterThan(0);
      expect(await waiting()).toBe(false);
    }));

  it("include Action Scheduler's", needsWooCommerce, async () => {
    const id = await php<number>(`return as_enqueue_async_action('wp_scheduled_delete');`);
    const status = async () =>
      (await sql('SELECT status FROM wp_actionscheduler_actions WHERE action_id = ?', [id]))[0].status;
    await expect.poll(status, { timeout: 60_000 }).toBe('complete');
  });
});

it('turns WooCommerce off and on again, on HPOS', needsWooCommerce, async () => {
  expect(await withoutWooCommerce(() => php('return class_exists("WooCommerce");'))).toBe(false);
  expect(
    await php('return Automattic\\WooCommerce\\Utilities\\OrderUtil::custom_orders_table_usage_is_enabled();'),
  ).toBe(true);
});
