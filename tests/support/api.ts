// A REST client for tests. Every successful answer is checked against its route's schema.
import { Ajv, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';
import { declaredRoutes } from '../../scripts/types/routes.ts';
import { session, store, type Role, type StoreTools } from './store.ts';

export const routes = declaredRoutes();

const ajv = new Ajv({ strict: false, allErrors: true, formats: { decimal: true, multiline: true } });
addFormats(ajv);
const validators = new Map<object, ValidateFunction>();

function checkShape(method: string, path: string, body: unknown): void {
  const route = routes.find(
    (each) =>
      each.method === method &&
      new RegExp(`^${each.path.replace(/\{\w*id\}/g, '\\d+').replace(/\{\w+\}/g, '[\\w-]+')}$`).test(path),
  );
  if (!route) throw new Error(`${method} ${path} is not a declared route.`);
  if (!validators.has(route)) validators.set(route, ajv.compile(route.output));
  const validate = validators.get(route)!;
  if (!validate(body))
    throw new Error(`${method} ${path} breaks its schema: ${JSON.stringify(validate.errors?.slice(0, 3))}`);
}

export interface Answer {
  status: number;
  body: any;
  headers: Headers;
}

interface Options {
  person?: string;
  on?: Pick<StoreTools, 'store' | 'session'>;
}

type Query = Record<string, unknown>;
type Extra = Record<string, string>;

export function api(role: Role = 'shop_manager', { person, on = { store, session } }: Options = {}) {
  async function send(method: string, path: string, query: Query = {}, body?: unknown, extra?: Extra): Promise<Answer> {
    const url = new URL(`${on.store.url.replace(/\/$/, '')}/`);
    url.searchParams.set('rest_route', `/woonoow/v1${path}`);
    for (const [key, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(key, String(value));
    const response = await fetch(url, {
      method,
      headers: { ...(await on.session(role, person)).headers, 'Content-Type': 'application/json', ...extra },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
    // Not response.text(), which drops a byte-order mark.
    const text = Buffer.from(await response.arrayBuffer()).toString();
    const parsed = response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
    if (response.ok) checkShape(method, path, parsed);
    return { status: response.status, body: parsed, headers: response.headers };
  }

  return {
    send,
    get: (path: string, query?: Query) => send('GET', path, query),
    post: (path: string, body: unknown = {}, headers?: Extra) => send('POST', path, {}, body, headers),
    patch: (path: string, body: unknown) => send('PATCH', path, {}, body),
    delete: (path: string, query?: Query) => send('DELETE', path, query),
  };
}

/** The body of an answer that has to be a success. */
export async function ok(request: Promise<Answer>): Promise<any> {
  const { status, body } = await request;
  if (status >= 300) throw new Error(`Expected a success, got ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** The field errors of an answer that has to be `validation_failed`. */
export async function faults(request: Promise<Answer>): Promise<Record<string, string>> {
  const { status, body } = await request;
  if (status !== 400 || body.code !== 'validation_failed') {
    throw new Error(`Expected validation_failed, got ${status}: ${JSON.stringify(body).slice(0, 500)}`);
  }
  return body.data.fields;
}

/** Status and code of a refusal, as in `409 order_changed`. */
export async function refusal(request: Promise<Answer>): Promise<string> {
  const { status, body } = await request;
  return `${status} ${body.code}`;
}
