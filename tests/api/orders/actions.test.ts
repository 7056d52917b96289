import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { api, faults, ok, refusal } from '../../support/api.ts';
import { buyer, makeOrder, makeProduct, onOrder, productId, unique } from '../../support/orders.ts';
import {
  activateFixture,
  deactivateFixture,
  needsWooCommerce,
  php,
  runJobs,
  session,
  watchMail,
  withJobsPaused,
  withMailDelay,
  withOptions,
} from '../../support/store.ts';

const staff = api();
const act = (order: any, action: string, input: object = {}) => staff.post(`/orders/${order.id}/${action}`, input);
const reload = (order: any) => ok(staff.get(`/orders/${order.id}`));

describe('notes and mails', needsWooCommerce, () => {
  it('keeps a note as typed, and mails only one that is for the customer', async () => {
    const order = await makeOrder();
    const inbox = watchMail();
    const text = 'Under 5 kg <b>please</b> & "careful"\nC:\\orders';

    await ok(act(order, 'notes', { note: text }));
    const { timeline } = await ok(act(order, 'notes', { note: 'Ships <i>Friday</i>', customer_note: true }));

    expect(timeline.slice(0, 2)).toMatchObject([
      { type: 'customer_note' },
      { type: 'note', text, author: (await session('shop_manager')).name },
    ]);
    expect((await inbox.waitFor({ to: order.billing.email })).html).toContain('Ships &lt;i&gt;Friday');
    expect(await inbox.all()).toHaveLength(1);
    expect(await faults(act(order, 'notes', { note: ' \n ' }))).toEqual({ note: 'This is required.' });
  });

  it("deletes a note of this order, and not another's or its history", async () => {
    const [order, other] = await Promise.all([makeOrder(), makeOrder()]);
    const [note] = (await ok(act(order, 'notes', { note: 'Oops' }))).timeline;
    const [change] = (await ok(staff.patch(`/orders/${order.id}`, { customer_note: 'x' }))).timeline;

    expect(await refusal(staff.delete(`/orders/${other.id}/notes/${note.ref}`))).toBe('404 note_not_found');
    expect(await refusal(staff.delete(`/orders/${order.id}/notes/${change.ref}`))).toBe('409 note_is_history');
    expect(
      (await ok(staff.delete(`/orders/${order.id}/notes/${note.ref}`))).timeline.map((event: any) => event.type),
    ).toEqual(['change', 'created']);
  });

  it('shows a status change as history, with who made it', async () => {
    const [event] = (await makeOrder({ status: 'cancelled' })).timeline;

    expect(event).toMatchObject({
      type: 'system',
      author: (await session('shop_manager')).name,
      text: expect.stringMatching(/to Cancelled/),
    });
  });

  it('resends the mails that fit the status', async () => {
    const order = await makeOrder({ status: 'processing' });
    expect(order.actions.mails.map((mail: any) => mail.id)).toEqual([
      'customer_invoice',
      'customer_processing_order',
      'new_order',
    ]);

    for (const { id, to_customer } of order.actions.mails) {
      const inbox = watchMail();
      expect((await ok(act(order, 'mails', { mail: id }))).timeline[0].text).toMatch(/sent to/);
      expect((await inbox.waitFor()).recipients.includes(order.billing.email)).toBe(to_customer);
    }
    expect(await faults(act(order, 'mails', { mail: 'customer_completed_order' }))).toHaveProperty('mail');
  });
});

describe('shipments', needsWooCommerce, () => {
  it('ships some items, then the rest, and tells the customer', async () => {
    const order = await makeOrder({
      items: [{ product_id: await makeProduct(), qty: 4 }, { product_id: await productId('GDE-BRW') }],
      status: 'processing',
    });
    const [{ id, name }, download] = order.items;
    await ok(act(order, 'refunds', { items: [{ id, qty: 1 }] }));
    const inbox = watchMail();
    const tracking = { carrier: 'DHL', tracking_number: 'JD0146', tracking_url: 'https://track.example/?a=1&n=JD0146' };

    const first = await ok(act(order, 'shipments', { ...tracking, items: [{ id, qty: 1 }], complete: true }));
    expect(first).toMatchObject({
      status: 'processing',
      shipments: [{ ...tracking, items: [{ id, name, qty: 1 }] }],
      actions: { ship: true },
    });
    expect(first.timeline.filter((event: any) => event.text.includes('JD0146'))).toMatchObject([{ type: 'shipment' }]);
    expect((await inbox.waitFor({ to: order.billing.email })).html).toMatch(
      new RegExp(`1 × ${name}.*JD0146.*href="https://track.example/`, 's'),
    );

    expect(
      await faults(
        act(order, 'shipments', {
          items: [
            { id, qty: 3 },
            { id: download.id, qty: 1 },
          ],
          tracking_url: 'javascript:alert(1)',
        }),
      ),
    ).toEqual({
      tracking_url: expect.any(String),
      'items.0.qty': 'Only 2 left to ship.',
      'items.1.qty': 'Only 0 left to ship.',
    });
    const last = await ok(act(order, 'shipments', { notify: false, complete: true }));
    expect(last).toMatchObject({
      status: 'completed',
      items: [{ qty_shipped: 3 }, { qty_shipped: 0 }],
      actions: { ship: false },
    });
    expect(await refusal(act(order, 'shipments'))).toBe('409 nothing_to_ship');

    const undone = await ok(staff.delete(`/orders/${order.id}/shipments/${first.shipments[0].id}`));
    expect(undone.items[0].qty_shipped).toBe(2);
    expect(await onOrder(order.id, 'return $order->get_customer_order_notes();')).toEqual([]);
  });
});

describe('payment', needsWooCommerce, () => {
  beforeAll(() => activateFixture('card-gateway'));
  afterAll(() => deactivateFixture('card-gateway'));

  it.each([
    ['refuse', 'The card was declined.'],
    ['throw', 'The card has expired.'],
  ])('answers a retry with an error and a note when the gateway does %s', async (card_gateway_mode, reason) => {
    const order = await makeOrder({ payment_method: 'card', status: 'failed' });

    const answer = await withOptions({ card_gateway_mode }, () => act(order, 'retry-payment'));

    expect(answer).toMatchObject({
      status: 402,
      body: { code: 'payment_failed', message: expect.stringContaining(reason) },
    });
    expect(await reload(order)).toMatchObject({ status: 'failed', timeline: { 0: { text: answer.body.message } } });
  });

  it('charges once when a retry is sent twice', async () => {
    const order = await makeOrder({ payment_method: 'card' });

    const answers = await Promise.all([act(order, 'retry-payment'), act(order, 'retry-payment')]);

    expect(answers.map((answer) => answer.status).sort()).toEqual([200, 409]);
    await ok(staff.patch(`/orders/${order.id}`, { status: 'completed' }));
    expect(await reload(order)).toMatchObject({
      payment: { transaction_url: `https://gateway.example/payments/ch_${order.id}`, pay_url: null },
      actions: { retry_payment: false },
    });
    expect(await php('return get_post_meta($args, "card_gateway_heard");', order.id)).toEqual([
      'pending processing card',
    ]);
  });

  it("shows the gateway's codes, expiry and instructions", async () => {
    const order = await makeOrder({ payment_method: 'card', payment_channel: 'visa' });

    const { payment, redirect } = await withOptions({ card_gateway_mode: 'redirect' }, () =>
      ok(act(order, 'retry-payment')),
    );

    expect(redirect).toBe(`https://gateway.example/pay/${order.id}`);
    expect(payment.facts).toEqual([
      { label: 'Network', value: 'Visa' },
      { label: 'Card code', value: '8801 2345' },
      { label: 'Mode', value: 'Test' },
    ]);
    expect(Date.parse(payment.expires_at)).toBeGreaterThan(Date.now());
    expect(payment.instructions).toContain('<strong>any</strong>');
    expect(payment.instructions).not.toContain('<script');
    expect(await refusal(act(await makeOrder(), 'retry-payment'))).toBe('409 payment_not_retryable');
  });
});

describe('trash and bulk actions', needsWooCommerce, () => {
  const bulk = (input: object) => ok(staff.post('/orders/bulk', input));
  async function finish(input: object) {
    let run = await bulk(input);
    while (!run.finished) run = await ok(staff.get(`/orders/bulk/${run.id}`));
    return run;
  }

  it('trashes, restores without a mail, and deletes', async () => {
    const order = await makeOrder({ status: 'completed' });
    const found = async (status?: string) =>
      (await ok(staff.get('/orders', { customer: order.billing.email, status }))).total;

    expect(await ok(staff.delete(`/orders/${order.id}`))).toEqual({ id: order.id, status: 'trash' });
    expect([await found(), await found('trash')]).toEqual([0, 1]);
    expect(await refusal(staff.patch(`/orders/${order.id}`, { status: 'pending' }))).toBe('409 order_in_trash');
    const inbox = watchMail();
    expect((await ok(act(order, 'restore'))).status).toBe('completed');
    expect(await inbox.all()).toEqual([]);
    expect((await ok(staff.delete(`/orders/${order.id}`, { force: true }))).status).toBe('deleted');
    expect([await found(), await found('trash')]).toEqual([0, 0]);
    expect(await refusal(staff.get(`/orders/${order.id}`))).toBe('404 order_not_found');
  });

  it('gives each order its own result', async () => {
    const [live, trashed] = await Promise.all([makeOrder(), makeOrder()]);
    await finish({ action: 'trash', ids: [trashed.id] });

    const run = await finish({ action: 'status', status: 'on-hold', ids: [live.id, 99999999, trashed.id] });
    expect(run).toMatchObject({ total: 3, done: 3, failed: 2 });
    expect(run.results).toMatchObject([
      { id: live.id, label: `#${live.number}`, ok: true },
      { message: expect.stringMatching(/does not exist/) },
      { message: expect.stringMatching(/trash/) },
    ]);

    expect(
      (await finish({ action: 'delete', ids: [live.id, trashed.id] })).results.map((result: any) => result.ok),
    ).toEqual([false, true]);
    expect((await reload(live)).status).toBe('on-hold');
    expect(await faults(staff.post('/orders/bulk', { action: 'status', status: 'lost', ids: [1] }))).toHaveProperty(
      'status',
    );
    expect(await faults(staff.post('/orders/bulk', { action: 'trash' }))).toHaveProperty('ids');
  });

  it('leaves the rest of a long run to a job, which acts as the same user', async () => {
    const last_name = unique();
    const orders = await Promise.all([1, 2, 3].map(() => makeOrder({ billing: buyer({ last_name }) })));
    const inbox = watchMail();

    await withJobsPaused(async () => {
      const run = await withMailDelay(1000, () =>
        bulk({ action: 'status', status: 'completed', filter: { search: last_name } }),
      );
      expect(run).toMatchObject({ total: 3, finished: false });
      expect(await refusal(api('administrator').get(`/orders/bulk/${run.id}`))).toBe('404 batch_not_found');
      await runJobs();
    });

    for (const order of orders) {
      expect((await reload(order)).timeline).toContainEqual(
        expect.objectContaining({
          author: (await session('shop_manager')).name,
          text: expect.stringMatching(/to Completed/),
        }),
      );
      expect(await inbox.all({ to: order.billing.email })).toHaveLength(1);
    }
  });
});
