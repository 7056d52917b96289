import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../../scripts/lib/files.ts';
import { attempt } from '../../scripts/lib/process.ts';
import { control } from '../../scripts/store/control.ts';
import type { StoreInfo } from '../../scripts/store/layout.ts';
import { query } from '../../scripts/store/query.ts';
import { signIn, type Role, type Session } from '../../scripts/store/session.ts';
import * as wordpress from '../../scripts/store/wordpress.ts';
import { watchMailbox } from './mail.ts';
import { PhpLog } from './php-log.ts';

type Task<T> = () => T | Promise<T>;

async function then<T>(task: Task<T>, undo: () => Promise<unknown>): Promise<T> {
  try {
    return await task();
  } finally {
    await undo();
  }
}

/** Everything a test can do to one store. */
export function storeTools(store: StoreInfo) {
  const sessions = new Map<string, Promise<Session>>();
  const phpLog = new PhpLog(store.log);

  /** Runs PHP inside the store's WordPress. The code sees `$args` and `$wpdb`; what it returns comes back as JSON. */
  const php = <T = any>(code: string, args?: unknown, options?: wordpress.PhpOptions) =>
    wordpress.runPhp<T>(store, code, args, options);

  /** Tables start with `wp_`. Dates and decimals come back as strings. */
  const sql = <Row = any>(statement: string, params?: unknown[]) => query<Row>(store, statement, params);

  function session(role: Role, person = ''): Promise<Session> {
    const key = `${role} ${person}`;
    if (!sessions.has(key)) sessions.set(key, signIn(store, role, person));
    return sessions.get(key)!;
  }

  /** Sets options, where null deletes one, and returns a function that puts them back. */
  async function setOptions(options: Record<string, unknown>): Promise<() => Promise<void>> {
    const write = '$value === null ? delete_option($name) : update_option($name, $value);';
    const before = await php<string>(
      `$before = [];
      foreach ($args as $name => $value) { $before[$name] = get_option($name, null); ${write} }
      return base64_encode(serialize($before));`,
      options,
    );
    return () => php(`foreach (unserialize(base64_decode($args)) as $name => $value) { ${write} }`, before);
  }

  /** Activates tests/fixtures/NAME/NAME.php. */
  async function activateFixture(name: string): Promise<void> {
    const source = join(checkout, 'tests/fixtures', name);
    const link = join(store.root, 'wp-content/plugins', name);
    if (!existsSync(join(source, `${name}.php`))) throw new Error(`There is no fixture ${source}/${name}.php.`);
    if (!existsSync(link)) symlinkSync(source, link);
    await wordpress.activatePlugin(store, `${name}/${name}.php`);
  }

  const deactivateFixture = (name: string) => wordpress.deactivatePlugin(store, `${name}/${name}.php`);

  async function without<T>(plugin: string, task: Task<T>): Promise<T> {
    await wordpress.deactivatePlugin(store, plugin);
    return then(task, () => wordpress.activatePlugin(store, plugin));
  }

  /** Waits for a job that is running, and returns a function that restores the runner. */
  async function pauseJobs(): Promise<() => Promise<void>> {
    const before = await control(store.name, 'pauseJobs', true);
    return async () => void (await control(store.name, 'pauseJobs', before));
  }

  return {
    store,
    phpLog,
    php,
    sql,
    session,
    setOptions,
    activateFixture,
    deactivateFixture,
    pauseJobs,
    /** Lets the current test cause a PHP error. */
    allowPhpError: (pattern: RegExp) => phpLog.allow(pattern),
    /** Runs WP-CLI and returns `{code, stdout, stderr}`. */
    wp: (...args: string[]) => attempt(...wordpress.wpCli(store, args)),
    watchMail: () => watchMailbox(store.mailbox),
    /** Runs every due job, also while the runner is paused, and returns how many ran. */
    runJobs: () => control(store.name, 'runJobs'),
    withJobsPaused: async <T>(task: Task<T>) => then(task, await pauseJobs()),
    withOptions: async <T>(options: Record<string, unknown>, task: Task<T>) => then(task, await setOptions(options)),
    async withFixture<T>(name: string, task: Task<T>) {
      await activateFixture(name);
      return then(task, () => deactivateFixture(name));
    },
    async withMailDelay<T>(milliseconds: number, task: Task<T>) {
      await control(store.name, 'delayMail', milliseconds);
      return then(task, () => control(store.name, 'delayMail', 0));
    },
    /** In a store that has no WooCommerce, this only runs the task. */
    withoutWooCommerce: async <T>(task: Task<T>) => (store.woocommerce ? without(wordpress.WOOCOMMERCE, task) : task()),
    withoutWooNooW: <T>(task: Task<T>) => without(wordpress.WOONOOW, task),
  };
}

export type StoreTools = ReturnType<typeof storeTools>;
