import { statSync, type Stats } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { messageOf } from '../../lib/problem.ts';
import { fastcgi } from '../fastcgi.ts';
import type { Layout } from '../layout.ts';
import { sendFile } from './static.ts';

const LOOPBACK = ['http', 'ws'].flatMap((scheme) => [`${scheme}://127.0.0.1:*`, `${scheme}://localhost:*`]).join(' ');

/** Whatever a page names, the browser loads it from this machine only. */
const ONLY_LOOPBACK = `default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob: ${LOOPBACK}`;

/** The plugin's folder is the whole checkout: its tools and hidden files are not part of the site. */
const PRIVATE = /\/\.(?!well-known\/)|\0|\/plugins\/woonoow\/(node_modules|vendor|scripts)\//;

function stat(path: string): Stats | null {
  try {
    return statSync(path);
  } catch {
    return null;
  }
}

function decode(path: string): string | null {
  try {
    return decodeURIComponent(path).replace(/\/{2,}/g, '/');
  } catch {
    return null;
  }
}

function plain(response: ServerResponse, status: number, message: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${message}\n`);
}

async function sendPhp(at: Layout, request: IncomingMessage, response: ServerResponse, script: string, query: string) {
  const params: Record<string, string> = {
    GATEWAY_INTERFACE: 'CGI/1.1',
    // WordPress offers pretty permalinks only on servers that it knows to rewrite addresses.
    SERVER_SOFTWARE: 'WooNooW local store (like nginx)',
    SERVER_PROTOCOL: `HTTP/${request.httpVersion}`,
    SERVER_NAME: '127.0.0.1',
    SERVER_ADDR: '127.0.0.1',
    SERVER_PORT: String(request.socket.localPort),
    REMOTE_ADDR: request.socket.remoteAddress ?? '127.0.0.1',
    REQUEST_METHOD: request.method ?? 'GET',
    REQUEST_URI: request.url ?? '/',
    QUERY_STRING: query,
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    DOCUMENT_ROOT: at.www,
    SCRIPT_NAME: script,
    SCRIPT_FILENAME: join(at.www, script),
  };
  for (const [name, value] of Object.entries(request.headers)) {
    if (name !== 'proxy') params[`HTTP_${name.toUpperCase().replaceAll('-', '_')}`] = String(value);
  }

  const answer = await fastcgi(at.phpSocket, params, await buffer(request));
  response.statusCode = answer.status;
  for (const [name, value] of answer.headers) response.appendHeader(name, value);
  response.appendHeader('Content-Security-Policy', ONLY_LOOPBACK);
  await pipeline(answer.body, response);
}

async function route(at: Layout, base: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const [, rawPath = '/', query = ''] = /^([^?]*)\??(.*)$/s.exec(request.url ?? '/') ?? [];
  const path = decode(rawPath);
  const redirect = (to: string) => void response.writeHead(302, { Location: to + (query && `?${query}`) }).end();

  if (path === null) return plain(response, 400, 'The address is not validly encoded.');
  if (path === '/favicon.ico' && !stat(join(at.www, path))) return void response.writeHead(204).end();
  if (base && (path === '/' || path === base)) return redirect(`${base}/`);
  if (PRIVATE.test(path) || !path.startsWith(`${base}/`)) return plain(response, 404, 'Not found.');

  const file = join(at.www, path);
  const found = stat(file);
  if (found?.isFile()) {
    return path.endsWith('.php')
      ? sendPhp(at, request, response, path, query)
      : sendFile(request, response, file, found);
  }
  if (found?.isDirectory() && stat(join(file, 'index.php'))) {
    return path.endsWith('/') ? sendPhp(at, request, response, `${path}index.php`, query) : redirect(`${path}/`);
  }
  if (/\/wp-(content|includes)\//.test(path)) return plain(response, 404, 'Not found.');
  return sendPhp(at, request, response, `${base}/index.php`, query);
}

/** Does a web server's work for WordPress: files as they are, everything else through PHP-FPM. */
export function webServer(at: Layout, subfolder: string): Server {
  const server = createServer({ maxHeaderSize: 60_000, noDelay: true }, (request, response) => {
    route(at, subfolder && `/${subfolder}`, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else plain(response, 502, messageOf(error));
    });
  });
  // Longer than any client's own limit, so that a client never sends into a connection that is closing.
  server.keepAliveTimeout = 10 * 60_000;
  return server;
}
