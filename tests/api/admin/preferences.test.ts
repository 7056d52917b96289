import { beforeEach, describe, expect, it } from 'vitest';
import { api, faults, ok, refusal } from '../../support/api.ts';
import { sql, withoutWooCommerce } from '../../support/store.ts';
import { adminPage } from './admin-page.ts';

const manager = api();
const NONE = { orders: { columns: null, views: [] } };
const save = (name: string, query = '') => manager.post('/preferences/orders/views', { name, query });
const forget = async () => void (await sql("DELETE FROM wp_usermeta WHERE meta_key = 'wp_woonoow_preferences'"));

beforeEach(async () => {
  await forget();
  return forget;
});

describe('preferences', () => {
  it.each([
    ['guest', [401, 401, 401, 401]],
    ['customer', [403, 403, 403, 403]],
    ['editor', [403, 403, 403, 403]],
    ['shop_manager', [200, 200, 201, 200]],
  ] as const)('are for staff only: %s', async (role, statuses) => {
    const user = api(role);
    const answers = [
      await user.get('/preferences'),
      await user.patch('/preferences/orders', { columns: [] }),
      await user.post('/preferences/orders/views', { name: 'Mine', query: '' }),
      await user.delete('/preferences/orders/views/1'),
    ];
    expect(answers.map(({ status }) => status)).toEqual(statuses);
  });

  it('keep text as it was sent, for that user alone, and come with the page', async () => {
    const view = { name: String.raw`<b>田中</b> \ "50%"`, query: 'search=50%25&status=failed' };
    await ok(save(view.name, view.query));
    await ok(manager.patch('/preferences/orders', { columns: ['date', 'total', 'date'] }));

    const expected = { orders: { columns: ['date', 'total'], views: [{ id: 1, ...view }] } };
    expect(await ok(manager.get('/preferences'))).toEqual(expected);
    expect((await adminPage('shop_manager')).global('wnw').preferences).toEqual(expected);
    expect(await ok(api('shop_manager', { person: 'other' }).get('/preferences'))).toEqual(NONE);
  });

  it('replace a view of the same name, and delete only the one asked for', async () => {
    await ok(save('Late', 'status=on-hold'));
    await ok(save('Big', 'total_min=500'));
    await ok(save(' Late ', 'status=pending'));
    const { orders } = await ok(manager.delete('/preferences/orders/views/2'));
    expect(orders.views).toEqual([{ id: 1, name: 'Late', query: 'status=pending' }]);
  });

  it('refuse bad input by name, and store none of it', async () => {
    expect(await faults(save('   '))).toHaveProperty('name');
    expect(await faults(save('Long', 'x'.repeat(2001)))).toHaveProperty('query');
    expect(await faults(manager.patch('/preferences/orders', {}))).toHaveProperty('columns');
    expect(await refusal(manager.patch('/preferences/unknown', { columns: [] }))).toBe('404 list_not_found');
    expect(await ok(manager.get('/preferences'))).toEqual(NONE);
  });

  it('stop at 30 views, and work while WooCommerce is off', () =>
    withoutWooCommerce(async () => {
      for (let view = 1; view <= 30; view++) await ok(save(`View ${view}`));
      expect((await faults(save('One more'))).name).toContain('30');
      await ok(save('View 30', 'status=failed'));
    }));
});
