import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { api, apiUrl } from './client.ts';

type Answer = [status: number, body: string];

let answer: (request: IncomingMessage) => Answer | undefined;
let requests: IncomingMessage[];

const server = createServer((request, response) => {
  requests.push(request);
  const [status, body] = answer(request) ?? [];
  if (status) response.writeHead(status).end(body);
  else request.destroy();
});
await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(() => server.close());

beforeEach(() => {
  requests = [];
  vi.stubGlobal('window', {
    WNW_API: { root: `${origin}/?rest_route=/woonoow/v1/`, nonce: 'old', nonceUrl: `${origin}/nonce` },
  });
});

const STALE: Answer = [403, '{"code":"rest_cookie_invalid_nonce","message":"Cookie check failed"}'];
const withNonce =
  (renewed: Answer) =>
  (request: IncomingMessage): Answer => {
    if (request.url === '/nonce') return renewed;
    return request.headers['x-wp-nonce'] === 'fresh12345' ? [200, '{"id":7}'] : STALE;
  };

describe('the API client', () => {
  it('adds to the query string that plain permalinks already have', () => {
    expect(apiUrl('/orders', { search: '#1 & 50%', ids: [1, 2], status: '', page: undefined })).toBe(
      `${origin}/?rest_route=/woonoow/v1/orders&_locale=user&ids=1%2C2&search=%231+%26+50%25`,
    );
  });

  it('renews a stale nonce and repeats the request under the same key', async () => {
    answer = withNonce([200, 'fresh12345']);
    await expect(api.post('/orders', {}, { idempotencyKey: 'once' })).resolves.toEqual({ id: 7 });
    expect(requests.map(({ headers }) => headers['idempotency-key'])).toEqual(['once', undefined, 'once']);
  });

  it('repeats only once', async () => {
    answer = withNonce([200, 'refused123']);
    await expect(api.get('/orders')).rejects.toMatchObject({ status: 403 });
    expect(requests).toHaveLength(3);
  });

  it('says so when the user has been signed out', async () => {
    answer = withNonce([400, '0']);
    await expect(api.get('/orders')).rejects.toMatchObject({ code: 'signed_out' });
  });

  it('hands over the errors of fields', async () => {
    answer = () => [
      400,
      '{"code":"validation_failed","message":"No","data":{"status":400,"fields":{"billing.email":"Bad"}}}',
    ];
    await expect(api.patch('/orders/1', {})).rejects.toMatchObject({ status: 400, fields: { 'billing.email': 'Bad' } });
  });

  it.each<[Answer | undefined, string]>([
    [[502, '<h1>502 Bad Gateway</h1>'], 'invalid_response'],
    [[200, 'Warning: in plugin.php {}'], 'invalid_response'],
    [[500, '{"code":"internal_server_error","message":"<p>Critical</p>"}'], 'invalid_response'],
    [undefined, 'network_error'],
  ])('puts %j into plain words', async (given, code) => {
    answer = () => given;
    await expect(api.get('/orders')).rejects.toMatchObject({
      code,
      message: expect.stringMatching(/^The store [^<\d]+$/),
    });
  });
});
