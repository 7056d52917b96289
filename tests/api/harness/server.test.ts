import { rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { listen } from '../../../scripts/store/listen.ts';
import { php, session, store } from '../../support/store.ts';

function script(name: string, code: string): string {
  writeFileSync(join(store.root, name), `<?php ${code}`);
  onTestFinished(() => rmSync(join(store.root, name)));
  return `${store.url}/${name}`;
}

it('runs PHP with OPcache, a limit of 128 MB and hidden errors', async () => {
  const code = `wp_raise_memory_limit(); return [opcache_get_status(false)['opcache_enabled'], ini_get('memory_limit'), (bool) ini_get('display_errors')];`;
  expect(await php(code)).toEqual([true, '128M', false]);
});

it('streams an answer while another worker serves the next request', async () => {
  const signal = join(store.root, 'go-on');
  onTestFinished(() => rmSync(signal, { force: true }));
  const slow = script(
    'slow.php',
    `while (ob_get_level()) ob_end_flush(); echo 'first'; flush(); while (!file_exists('go-on')) usleep(9999); echo 'second';`,
  );
  const reader = (await fetch(slow)).body!.pipeThrough(new TextDecoderStream()).getReader();
  expect((await reader.read()).value).toBe('first');
  await fetch(script('release.php', `touch('go-on');`));
  expect((await reader.read()).value).toBe('second');
});

it('passes uploads and several cookies', async () => {
  const url = script('upload.php', `setcookie('a', '1'); setcookie('b', '2'); echo $_FILES['file']['size'];`);
  const body = new FormData();
  body.set('file', new Blob([Buffer.alloc(3_000_000)]), 'large.csv');
  const response = await fetch(url, { method: 'POST', body });
  expect([await response.text(), response.headers.getSetCookie()]).toEqual(['3000000', ['a=1', 'b=2']]);
});

it('compresses files, and lets the browser keep them', async () => {
  const url = `${store.url}/wp-includes/js/jquery/jquery.js`;
  const { headers } = await fetch(url);
  expect([headers.get('content-encoding'), headers.get('cache-control')]).toEqual(['gzip', 'public, max-age=86400']);
  expect((await fetch(url, { headers: { 'If-None-Match': headers.get('etag')! } })).status).toBe(304);
});

it.each([
  ['hello-world/', 200],
  ['wp-content/plugins/woonoow/.gitignore', 404],
  ['wp-content/plugins/woonoow/scripts/store/php/run.php', 404],
  ['wp-content/..%2F..%2Fstore.json', 404],
  ['%E0%A4%A', 400],
])('answers /%s with %i', async (path, status) => {
  expect((await fetch(`${store.url}/${path}`)).status).toBe(status);
});

it('takes application passwords', async () => {
  const { userId } = await session('editor');
  const login = await php<string>(
    `return get_userdata($args)->user_login . ':' . WP_Application_Passwords::create_new_application_password($args, ['name' => uniqid()])[0];`,
    userId,
  );
  const response = await fetch(`${store.url}/wp-json/wp/v2/users/me`, {
    headers: { Authorization: `Basic ${btoa(login)}` },
  });
  expect(await response.json()).toMatchObject({ id: userId });
});

it('lets PHP reach this machine by its own names only', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(`answer ${++requests}`));
  const port = await listen(server);
  onTestFinished(() => void server.close());
  // cURL is told that the other name is this server too, so a request that slipped through would be counted here.
  const get = (host: string) =>
    php(
      `add_action('http_api_curl', fn ($curl) => curl_setopt($curl, CURLOPT_RESOLVE, ["outside.test:{$args['port']}:127.0.0.1"]));
      $answer = wp_remote_get("http://{$args['host']}:{$args['port']}/");
      return is_wp_error($answer) ? $answer->get_error_message() : $answer['body'];`,
      { host, port },
    );
  expect(await get('outside.test')).toContain('makes no outside requests');
  expect(await get('127.0.0.1')).toBe('answer 1');
});

it('refuses to delete the checkout that it links to', async () => {
  const code = `add_filter('wp_die_handler', fn () => fn ($message) => throw new Exception($message)); do_action('delete_plugin', 'woonoow/woonoow.php');`;
  await expect(php(code)).rejects.toThrow('link to your checkout');
});
