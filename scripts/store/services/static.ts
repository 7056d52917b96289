import { createReadStream, type Stats } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';

const TEXT_TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.csv': 'text/csv',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.xml': 'application/xml',
};

const BINARY_TYPES: Record<string, string> = {
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.pdf': 'application/pdf',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** Releases and files with a hash in their name never change; anything else may be edited at any time. */
const LASTING = /\/(wp-admin|wp-includes|themes|plugins\/woocommerce)\/|\/dist\/.*[-.][\w-]{8}\.\w+$/;

export async function sendFile(request: IncomingMessage, response: ServerResponse, file: string, stats: Stats) {
  const extension = extname(file).toLowerCase();
  const textType = TEXT_TYPES[extension];
  const etag = `W/"${stats.size}-${stats.mtimeMs}"`;
  response.setHeader('ETag', etag);
  response.setHeader('Vary', 'Accept-Encoding');
  response.setHeader('Cache-Control', LASTING.test(file) ? 'public, max-age=86400' : 'no-cache');
  if (request.headers['if-none-match'] === etag) {
    response.writeHead(304).end();
    return;
  }

  response.setHeader(
    'Content-Type',
    textType ? `${textType}; charset=utf-8` : (BINARY_TYPES[extension] ?? 'application/octet-stream'),
  );
  if (textType && request.headers['accept-encoding']?.includes('gzip')) {
    response.setHeader('Content-Encoding', 'gzip');
    // On loopback, the quickest level costs a third of the time and loses nothing.
    await pipeline(createReadStream(file), createGzip({ level: 1 }), response);
  } else {
    response.setHeader('Content-Length', stats.size);
    await pipeline(createReadStream(file), response);
  }
}
