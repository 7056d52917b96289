import { afterAll, beforeEach, describe, expect, it } from 'vitest';
import { api, faults, ok } from '../../support/api.ts';
import {
  allowPhpError,
  php,
  runJobs,
  session,
  sql,
  watchMail,
  withJobsPaused,
  withOptions,
  wp,
} from '../../support/store.ts';
import { finishIndex, removeStoredOrders, storeOrder } from '../../support/stored-orders.ts';
import { cents, expectIdentities, report } from './figures.ts';

const staff = api();
const gross = async (query = {}) => cents((await report('revenue', query)).overview.gross_revenue);
const verify = () => wp('woonoow', 'index', 'verify');
const stateIsReady = async () => JSON.parse((await wp('woonoow', 'index', 'status')).stdout).ready;

async function nextHour() {
  await php('do_action("woonoow/jobs/hourly");');
  await runJobs();
}
async function nextNight() {
  await sql("DELETE FROM wp_options WHERE option_name = 'woonoow_claim_verify'");
  await php('do_action("woonoow/jobs/run", "verify", 0);');
  await finishIndex();
}

beforeEach(finishIndex);
afterAll(removeStoredOrders);

describe('the totals', () => {
  it('are built again by themselves when other statuses are excluded', { timeout: 120_000 }, async () => {
    const { by_status } = await report('orders', { period: 'all' });
    const all = by_status.reduce((total: number, row: any) => total + (row.status === 'failed' ? 0 : row.orders), 0);

    await withOptions({ woocommerce_excluded_report_order_statuses: ['failed'] }, async () => {
      await runJobs();
      expect(await stateIsReady()).toBe(true);
      const { revenue } = await expectIdentities({ period: 'all' });
      expect(revenue.overview.total_orders).toBe(all);
      expect(revenue.counted_statuses).toContain('cancelled');
    });
  });

  it('say that they are incomplete while a build runs', async () => {
    const expected = await gross({ period: 'all' });
    await withJobsPaused(async () => {
      await ok(api('administrator').post('/index/rebuild'));
      // Holding the index's lock, as a job in the middle of a batch does.
      const busy = php(
        `$wpdb->query("SELECT GET_LOCK(CONCAT('woonoow:', MD5('wordpress/wp_index')), 5)"); while (!$wpdb->get_var("SELECT 1 FROM wp_options WHERE option_name = 'let_go'")) { usleep(50000); }`,
      );
      await expect
        .poll(async () => (await sql("SELECT IS_USED_LOCK(CONCAT('woonoow:', MD5('wordpress/wp_index'))) AS id"))[0].id)
        .not.toBeNull();

      const answer = await report('revenue', { period: 'all' }).finally(() => withOptions({ let_go: 1 }, () => busy));

      expect(answer.index).toMatchObject({ ready: false, progress: 0 });
    });
    await finishIndex();

    expect(await gross({ period: 'all' })).toBe(expected);
  });

  it('come back when their table is dropped', async () => {
    allowPhpError(/order index could not be read/);
    const expected = await gross();
    await sql('DROP TABLE wp_woonoow_totals');

    await report('revenue');
    await finishIndex();

    expect(await gross()).toBe(expected);
  });
});

describe('verify', { timeout: 120_000 }, () => {
  it('reports an order that changed behind its back, and the night repairs it', async () => {
    allowPhpError(/had drifted/);
    const id = await storeOrder();
    const before = await gross();
    expect(await verify()).toMatchObject({ code: 0, stdout: expect.stringContaining('No drift') });

    await sql('UPDATE wp_wc_orders SET total_amount = 25 WHERE id = ?', [id]);
    expect(await verify()).toMatchObject({ code: 1, stdout: `Drift: order ${id}\n` });

    await nextNight();
    expect(await gross()).toBe(before + 1500);
  });

  it('reports sums that are wrong, and the night repairs them', async () => {
    allowPhpError(/had drifted/);
    const expected = await gross();
    const [{ day }] = await sql(
      "SELECT MAX(day) AS day FROM wp_woonoow_totals WHERE dimension = 1 AND currency = 'USD' AND span = 'd'",
    );
    await sql("UPDATE wp_woonoow_totals SET gross = gross + 100 WHERE dimension = 1 AND span = 'd' AND day = ?", [day]);
    await sql('UPDATE wp_woonoow_customers SET spent = spent + 1 LIMIT 1');
    await sql('DELETE FROM wp_woonoow_order_terms LIMIT 1');
    await sql("UPDATE wp_woonoow_order_counts SET orders = orders + 1 WHERE facet = 'status' LIMIT 1");

    const { code, stdout } = await verify();
    expect(code).toBe(1);
    expect(stdout.trim().split('\n')).toEqual(
      ['customers', `totals of ${day}`, 'search terms', 'counts by status'].map((name) => `Drift: ${name}`),
    );

    await nextNight();
    expect(await gross()).toBe(expected);
    expect((await verify()).code).toBe(0);
  });

  it('leaves sound tables alone at night', async () => {
    await withJobsPaused(async () => {
      await sql("DELETE FROM wp_options WHERE option_name = 'woonoow_claim_verify'");
      await php('do_action("woonoow/jobs/run", "verify", 0);');

      expect(await sql("SELECT 1 FROM wp_options WHERE option_name = 'woonoow_claim_verify'")).toHaveLength(1);
      expect(JSON.parse((await wp('woonoow', 'index', 'status')).stdout)).toMatchObject({ ready: true, pending: 0 });
    });
  });
});

describe('settings and the digest', () => {
  const withSettings = (settings: object, task: () => Promise<void>) =>
    withOptions({ woonoow_analytics: null }, async () => {
      await ok(staff.patch('/analytics/settings', settings));
      await task();
    });

  it('move the limits of the segments', async () => {
    const everyone = (await report('customers', { period: 'all', limit: 10000 })).top_customers;

    await withSettings({ vip_orders: 4, vip_spend: '300', at_risk_days: 3650 }, async () => {
      const { overview, limits } = await report('customers');
      expect(limits).toEqual({ vip_orders: 4, vip_spend: '300', at_risk_days: 3650 });
      expect(overview.vip).toBe(everyone.filter((row: any) => row.orders >= 4 || row.lifetime_value > 300).length);
      expect(overview.at_risk).toBeLessThan(10);
    });
  });

  it('refuse a digest for nobody', async () => {
    expect(await faults(staff.patch('/analytics/settings', { digest: 'daily', digest_recipients: [] }))).toHaveProperty(
      'digest_recipients',
    );
    expect(
      await faults(staff.patch('/analytics/settings', { digest_recipients: ['a@example.org', 'nobody'] })),
    ).toHaveProperty(['digest_recipients.1']);
    expect((await ok(staff.get('/analytics/settings'))).digest).toBe('off');
  });

  it("mail last week's figures once", async () => {
    const to = 'digest@example.org';
    const inbox = watchMail();
    await sql("DELETE FROM wp_options WHERE option_name LIKE 'woonoow_claim_digest%'");
    await nextHour();
    expect(await inbox.all({ subject: 'sales for' })).toEqual([]);

    await withSettings({ digest: 'weekly', digest_recipients: [to] }, async () => {
      await nextHour();
      await nextHour();
    });

    const mails = await inbox.all({ to });
    expect(mails).toHaveLength(1);
    const [, date_start, date_end] = /date_start=([\d-]+)&(?:#038|amp);date_end=([\d-]+)/.exec(String(mails[0]!.html))!;
    const { overview, top_products, chart_data } = await report('overview', { date_start, date_end });
    expect(chart_data).toHaveLength(7);
    expect(mails[0]!.html).toContain(
      `$${Number(overview.net_revenue).toLocaleString('en-US', { minimumFractionDigits: 2 })}<`,
    );
    expect(mails[0]!.html).toContain(top_products[0].name.replace('&', '&amp;'));
  });

  it('mail a sample to whoever asks', async () => {
    const { email } = await session('shop_manager');
    const inbox = watchMail();

    expect(await ok(staff.post('/analytics/digest', { digest: 'daily' }))).toEqual({ recipient: email });

    expect((await inbox.waitFor({ to: email })).subject).toMatch(/^Fernway Supply: sales for /);
  });
});
