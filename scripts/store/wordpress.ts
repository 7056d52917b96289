import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { checkout, readText } from '../lib/files.ts';
import { program } from '../setup/programs.ts';
import { fastcgi } from './fastcgi.ts';
import { layout, type StoreInfo } from './layout.ts';

export const phpFile = (name: string): string => join(checkout, 'scripts/store/php', name);

export interface PhpOptions {
  /** Constants to define before WordPress loads, such as `WP_ADMIN`. */
  constants?: Record<string, boolean | number | string>;
}

/** The code called `exit` or hit a fatal error. */
export class PhpExited extends Error {}

const ANSWER_MARK = '\n--woonoow-answer--\n';

/** Runs PHP inside the store's WordPress, on an FPM worker. The code sees `$args`; what it returns comes back as JSON. */
export async function runPhp<T>(
  store: StoreInfo,
  code: string,
  args: unknown = {},
  options: PhpOptions = {},
): Promise<T> {
  const url = new URL(`${store.url}/`);
  const params = {
    SCRIPT_FILENAME: phpFile('run.php'),
    SCRIPT_NAME: `${url.pathname}index.php`,
    REQUEST_METHOD: 'POST',
    REQUEST_URI: url.pathname,
    CONTENT_TYPE: 'application/json',
    SERVER_PROTOCOL: 'HTTP/1.1',
    SERVER_NAME: url.hostname,
    SERVER_PORT: url.port,
    HTTP_HOST: url.host,
    REMOTE_ADDR: '127.0.0.1',
    WOONOOW_ROOT: store.root,
  };
  const request = Buffer.from(JSON.stringify({ code, args, mark: ANSWER_MARK, constants: options.constants ?? {} }));
  const response = await fastcgi(layout(store.name).phpSocket, params, request);
  const [printed = '', answer] = (await text(response.body)).split(ANSWER_MARK);
  if (answer === undefined) {
    const log = readText(store.log).split('\n').slice(-12).join('\n');
    throw new PhpExited(`PHP ended early with status ${response.status}: ${printed.slice(-1500)}\n${log}`);
  }
  const result = JSON.parse(answer) as { value: T } | { error: string };
  if ('error' in result) throw new Error(`PHP threw ${result.error}`);
  return result.value;
}

export const runPhpFile = <T>(store: StoreInfo, name: string, args: unknown = {}, options: PhpOptions = {}) =>
  runPhp<T>(store, 'return require $args["file"];', { ...(args as object), file: phpFile(name) }, options);

export async function activatePlugin(store: StoreInfo, plugin: string): Promise<void> {
  await runPhp(
    store,
    `require_once ABSPATH . 'wp-admin/includes/plugin.php';
    $result = activate_plugin($args['plugin']);
    if (is_wp_error($result)) {
        throw new RuntimeException("Activating {$args['plugin']}: " . wp_strip_all_tags($result->get_error_message()));
    }`,
    { plugin },
  );
}

export async function deactivatePlugin(store: StoreInfo, plugin: string): Promise<void> {
  await runPhp(store, `require_once ABSPATH . 'wp-admin/includes/plugin.php'; deactivate_plugins($args['plugin']);`, {
    plugin,
  });
}

export const WOOCOMMERCE = 'woocommerce/woocommerce.php';
export const WOONOOW = 'woonoow/woonoow.php';

/** The program and arguments that run WP-CLI against a store. */
export function wpCli(store: StoreInfo, args: string[]): [string, string[]] {
  const wp = join(checkout, 'vendor/wp-cli/wp-cli/php/boot-fs.php');
  return [
    program('php'),
    [wp, `--path=${store.root}`, `--url=${store.url}`, '--allow-root', `--require=${phpFile('wp-cli.php')}`, ...args],
  ];
}
