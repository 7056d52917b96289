import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { listen } from '../listen.ts';
import { chooseReleases } from './choose.ts';
import { download } from './download.ts';
import { cacheFolder, findRelease, type Search } from './find.ts';

// Only the version headers: these tests find and fetch releases, and never run one.
const wordpressHeader = (version: string) => `<?php $wp_version = '${version}';`;
const shopHeader = (version: string) => `<?php\n/**\n * Version: ${version}\n * Requires at least: 6.7\n */`;
const shopZip = (version: string) => zipSync({ 'woocommerce/woocommerce.php': strToU8(shopHeader(version)) });

let dir: string;
let server: Server;
let base: string;
let answer: RequestListener;
let requests: string[];
let printed: string;

function write(file: string, content: string | Uint8Array): string {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

const cacheShop = (version: string) =>
  write(cacheFolder('woocommerce', version, 'woocommerce.php'), shopHeader(version));
const cacheWordPress = (folder: string, version: string) =>
  write(cacheFolder(folder, 'wp-includes/version.php'), wordpressHeader(version));
const find = (search: Partial<Search> = {}) =>
  findRelease('woocommerce', { offline: false, scratch: join(dir, 'scratch'), ...search });
const cached = () => (existsSync(cacheFolder('woocommerce')) ? readdirSync(cacheFolder('woocommerce')) : []);

beforeEach(async () => {
  dir = mkdtempSync(join(tmpdir(), 'woonoow-releases-'));
  requests = [];
  printed = '';
  answer = (_, response) => response.end(shopZip('10.0.2'));
  server = createServer((request, response) => {
    requests.push(request.url ?? '');
    answer(request, response);
  });
  base = `http://127.0.0.1:${await listen(server)}`;
  vi.stubEnv('WOONOOW_DOWNLOADS', base);
  vi.stubEnv('XDG_CACHE_HOME', join(dir, 'cache'));
  vi.stubEnv('WOONOOW_WORDPRESS', '');
  vi.stubEnv('WOONOOW_WOOCOMMERCE', '');
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((printed += String(text))));
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  server.close().closeAllConnections();
  rmSync(dir, { recursive: true });
});

describe('the order of sources', () => {
  it('prefers a folder or a zip from the environment to the cache', async () => {
    cacheShop('10.0.2');
    vi.stubEnv('WOONOOW_WOOCOMMERCE', dirname(write(join(dir, 'mine/woocommerce.php'), shopHeader('9.9.0'))));
    expect(await find()).toEqual({ folder: join(dir, 'mine'), version: '9.9.0' });
    vi.stubEnv('WOONOOW_WOOCOMMERCE', write(join(dir, 'mine.zip'), shopZip('9.8.0')));
    expect((await find()).version).toBe('9.8.0');
    expect((await find({ version: '10.0.2' })).folder).toBe(cacheFolder('woocommerce/10.0.2'));
    expect(requests).toEqual([]);
  });

  it('refuses a variable that names no release, and does not pass over it', async () => {
    cacheShop('10.0.2');
    vi.stubEnv('WOONOOW_WOOCOMMERCE', join(dir, 'typo'));
    await expect(find()).rejects.toThrow(/WOONOOW_WOOCOMMERCE names .*typo, which does not exist/);
    vi.stubEnv('WOONOOW_WOOCOMMERCE', dirname(write(join(dir, 'other/readme.txt'), '')));
    await expect(find()).rejects.toThrow('is not a WooCommerce release');
  });

  it('downloads once, with progress, and then uses the cache', async () => {
    const expected = { folder: cacheFolder('woocommerce/10.0.2'), version: '10.0.2' };
    expect([await find(), await find()]).toEqual([expected, expected]);
    expect(requests).toEqual(['/plugin/woocommerce.10.0.2.zip']);
    expect(printed).toContain('Downloading WooCommerce 10.0.2… 100%');
    expect(cached()).toEqual(['10.0.2']);
  });

  it('lets two stores download the same release at once', async () => {
    await Promise.all([find(), find()]);
    expect(cached()).toEqual(['10.0.2']);
  });

  it('asks no server when offline', async () => {
    await expect(find({ offline: true })).rejects.toThrow('--offline');
    expect(requests).toEqual([]);
  });
});

describe('a failed download', () => {
  const zip = shopZip('10.0.2');
  const failures: [string, RequestListener, string][] = [
    ['is refused', (_, response) => response.writeHead(404).end(), 'the server answered 404'],
    [
      'breaks off',
      (_, response) =>
        response.writeHead(200, { 'Content-Length': zip.length }).write(zip.slice(0, 50), () => response.destroy()),
      'could not be downloaded',
    ],
    ['ends early without saying so', (_, response) => response.end(zip.slice(0, -30)), 'not a complete zip'],
    ['is a login page', (_, response) => response.end('<html>Sign in to the Wi-Fi</html>'), 'not a complete zip'],
    [
      'is something else',
      (_, response) => response.end(zipSync({ 'a/b.txt': strToU8('b') })),
      'holds no woocommerce.php',
    ],
  ];

  it.each(failures)('leaves nothing in the cache when it %s', async (_, listener, message) => {
    answer = listener;
    await expect(find()).rejects.toThrow(message);
    expect(cached()).toEqual([]);
  });

  it('gives up on a server that is silent, stalls or is gone', async () => {
    const fetchWith = (patience: { answer: number; stall: number }) =>
      download(base, join(dir, 'file'), 'it', patience);
    answer = () => undefined;
    await expect(fetchWith({ answer: 50, stall: 30_000 })).rejects.toThrow('did not answer');
    answer = (_, response) => response.write('a start');
    await expect(fetchWith({ answer: 30_000, stall: 50 })).rejects.toThrow('stalled');
    server.close().closeAllConnections();
    await expect(find()).rejects.toThrow('could not be downloaded');
  });
});

describe('making do', () => {
  const choose = (options = {}) => chooseReleases({ offline: true, ...options }, dir);

  it("falls back on Debian's WordPress, and says what is missing and how to supply it", async () => {
    cacheWordPress('debian/wordpress', '6.1.9');
    const { wordpress, woocommerce, shortfall } = await choose();
    expect([wordpress.version, woocommerce]).toEqual(['6.1.9', null]);
    expect(shortfall).toEqual([
      expect.stringMatching(/WordPress 6.8.8 is not in the cache.*Debian's WordPress 6.1.9.*WOONOOW_WORDPRESS/s),
      expect.stringMatching(/WooCommerce 10.0.2 is not in the cache.*read-only.*WOONOOW_WOOCOMMERCE/s),
    ]);
  });

  it('leaves out a WooCommerce that this WordPress cannot run', async () => {
    cacheWordPress('debian/wordpress', '6.1.9');
    cacheShop('10.0.2');
    expect(await choose({ wordpress: '6.1' })).toMatchObject({
      woocommerce: null,
      shortfall: [expect.stringContaining('needs WordPress 6.7')],
    });
  });

  it('never swaps a release that was asked for by name', async () => {
    cacheWordPress('debian/wordpress', '6.1.9');
    cacheWordPress('wordpress/6.8.8', '6.8.8');
    await expect(choose({ wordpress: '7.1' })).rejects.toThrow('WordPress 7.1 is not in the cache');
    await expect(choose({ woocommerce: '9.0.0' })).rejects.toThrow('WooCommerce 9.0.0 is not in the cache');
  });
});
