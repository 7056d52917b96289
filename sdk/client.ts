import type {} from './boot.ts';
import { errorFrom, signedOut, unreachable, unreadable } from './errors.ts';

export { ApiError, errorMessage } from './errors.ts';

type Scalar = string | number | boolean;
/** Empty values are left out; a list is sent separated by commas. */
export type Query = Record<string, Scalar | readonly Scalar[] | null | undefined>;

export interface RequestOptions {
  query?: Query;
  signal?: AbortSignal;
  /** The server answers a repeat of the same key with its first answer. */
  idempotencyKey?: string;
}

/** `crypto.randomUUID` is missing on plain HTTP. */
export function newIdempotencyKey(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function apiUrl(path: string, query: Query = {}): string {
  const { root } = window.WNW_API;
  const params = new URLSearchParams({ _locale: 'user' });
  for (const [name, value] of Object.entries(query)) {
    if (value != null && String(value) !== '') params.set(name, String(value));
  }
  params.sort();
  return `${root}${path.replace(/^\//, '')}${root.includes('?') ? '&' : '?'}${params}`;
}

const listeners = new Set<(reachable: boolean) => void>();

/** Tells after each request whether the store answered. Returns the way to stop listening. */
export function onReachability(listener: (reachable: boolean) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

async function reach(pending: Promise<Response>, signal?: AbortSignal): Promise<Response> {
  try {
    const response = await pending;
    listeners.forEach((listener) => listener(true));
    return response;
  } catch (error) {
    if (signal?.aborted) throw error;
    listeners.forEach((listener) => listener(false));
    throw unreachable();
  }
}

let renewal: Promise<void> | undefined;

function renewNonce(): Promise<void> {
  renewal ??= (async () => {
    const response = await reach(fetch(window.WNW_API.nonceUrl, { cache: 'no-store' }));
    if (response.status >= 500) throw unreadable(response.status);
    const nonce = (await response.text()).trim();
    if (!response.ok || !/^\w{6,}$/.test(nonce)) throw signedOut();
    window.WNW_API.nonce = nonce;
  })().finally(() => (renewal = undefined));
  return renewal;
}

function takeEarly(url: string): Promise<Response> | undefined {
  const early = window.WNW_EARLY?.get(url);
  window.WNW_EARLY?.delete(url);
  return early;
}

async function send(method: string, path: string, body: unknown, options: RequestOptions = {}): Promise<Response> {
  const { query, signal, idempotencyKey } = options;
  const url = apiUrl(path, query);
  const isJson = body !== undefined && !(body instanceof FormData);
  const attempt = () =>
    fetch(url, {
      method,
      signal,
      body: isJson ? JSON.stringify(body) : body,
      headers: {
        Accept: 'application/json',
        'X-WP-Nonce': window.WNW_API.nonce,
        ...(isJson && { 'Content-Type': 'application/json' }),
        ...(idempotencyKey && { 'Idempotency-Key': idempotencyKey }),
      },
    });

  const first = await reach((method === 'GET' && takeEarly(url)) || attempt(), signal);
  if (first.ok) return first;
  const error = await errorFrom(first);
  if (error.code !== 'rest_cookie_invalid_nonce') throw error;

  // WordPress refuses a stale nonce before the route runs, so a write is safe to repeat.
  await renewNonce();
  const second = await reach(attempt(), signal);
  if (second.ok) return second;
  throw await errorFrom(second);
}

async function json<T>(pending: Promise<Response>): Promise<T> {
  const response = await pending;
  if (response.status === 204) return undefined as T;
  return response.json().catch(() => Promise.reject(unreadable(response.status))) as Promise<T>;
}

export const api = {
  get: <T>(path: string, query?: Query, options?: RequestOptions) =>
    json<T>(send('GET', path, undefined, { ...options, query })),
  post: <T>(path: string, body: unknown = {}, options?: RequestOptions) => json<T>(send('POST', path, body, options)),
  put: <T>(path: string, body: unknown, options?: RequestOptions) => json<T>(send('PUT', path, body, options)),
  patch: <T>(path: string, body: unknown, options?: RequestOptions) => json<T>(send('PATCH', path, body, options)),
  delete: <T>(path: string, query?: Query, options?: RequestOptions) =>
    json<T>(send('DELETE', path, undefined, { ...options, query })),

  /** Fetches a file that a route streams, and reports the bytes received so far. */
  async file(
    path: string,
    query?: Query,
    options?: RequestOptions & { onProgress?: (bytes: number) => void },
  ): Promise<File> {
    const response = await send('GET', path, undefined, { ...options, query });
    let bytes = 0;
    const counted = response.body?.pipeThrough(
      new TransformStream<Uint8Array, Uint8Array>({
        transform(chunk, controller) {
          bytes += chunk.length;
          options?.onProgress?.(bytes);
          controller.enqueue(chunk);
        },
      }),
    );
    const blob = await new Response(counted).blob().catch(() => Promise.reject(unreachable()));
    const name = /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '')?.[1] ?? 'download';
    return new File([blob], name, { type: response.headers.get('Content-Type') ?? '' });
  },
};
