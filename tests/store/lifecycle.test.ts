import { spawn } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { run, waitUntil } from '../../scripts/lib/process.ts';
import { isRunning } from '../../scripts/store/control.ts';
import { layout, readState, type StoreInfo } from '../../scripts/store/layout.ts';
import { stopStore } from '../../scripts/store/lifecycle.ts';
import { throwawayName } from '../../scripts/store/throwaway.ts';
import { storeTools } from '../support/tools.ts';
import { inTerminal, pidOf, processesOf, QUICK, stillRunning, storeCommand, up } from './commands.ts';

describe('one store, from its first start to its deletion', () => {
  const name = throwawayName();
  const at = layout(name);
  let store: StoreInfo;
  const title = async () => (await (await fetch(`${store.url}/wp-json/`)).json()).name;
  afterAll(() => stopStore(name, { purge: true }));

  it('leaves nothing running when its first start is interrupted', async () => {
    const terminal = inTerminal('store', ['up', '--name', name, ...QUICK, '--orders', '20000']);
    expect(await waitUntil(() => isRunning(name), 150)).toBe(true);
    const processes = await processesOf(name);
    await terminal.ctrlC();
    await expect.poll(() => stillRunning(processes), { timeout: 60_000 }).toEqual([]);
    expect(readState(at)?.ready).toBe(false);
  });

  it('is then made anew, once, by two commands at the same time', async () => {
    const [first, second] = await Promise.all([up(name), up(name)]);
    expect(second).toEqual(first);
    store = first;
    expect(store).toMatchObject({
      url: expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/),
      user: 'admin',
      password: expect.any(String),
      woocommerce: await storeTools(store).php('return defined("WC_VERSION") ? WC_VERSION : null;'),
    });
    expect(
      await storeTools(store).sql("SELECT ID FROM wp_posts WHERE post_type IN ('product', 'shop_order_placehold')"),
    ).toEqual([]);
  });

  it('can be loaded from `root` by any PHP script, whose mail lands in `mailbox`', async () => {
    const code = `require $argv[1]; update_option('blogname', 'Kept'); wp_mail('ada@example.com', 'Hello', 'Text');`;
    await run('php', ['-r', code, join(store.root, 'wp-load.php')]);
    expect(readdirSync(store.mailbox)).toEqual([expect.stringMatching(/\.eml$/)]);
    expect(await title()).toBe('Kept');
  });

  it('is listed, and runs WP-CLI', async () => {
    expect(JSON.parse((await storeCommand('list', '--json')).stdout)).toContainEqual({ ...store, running: true });
    expect(await storeCommand('wp', '--name', name, '--', 'cli', 'version')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('WP-CLI'),
    });
  });

  it('refuses flags that it was not made with, and carries on', async () => {
    await expect(up(name, '--orders', '50')).rejects.toThrow(/was made with --orders 0.*--purge/);
    expect(await title()).toBe('Kept');
  });

  it('stops every process on `down`', async () => {
    const processes = await processesOf(name);
    expect(processes.length).toBeGreaterThan(4);
    expect((await storeCommand('down', '--name', name)).code).toBe(0);
    expect(stillRunning(processes)).toEqual([]);
    await expect(fetch(store.url)).rejects.toThrow();
  });

  it('starts again with its data, and spares a stranger that a stale pid file names', async () => {
    const stranger = spawn('sleep', ['300']);
    onTestFinished(() => void stranger.kill());
    for (const service of ['supervisor', 'mariadb']) writeFileSync(at.pidFile(service), String(stranger.pid));
    store = await up(name);
    expect(await title()).toBe('Kept');
    expect(stillRunning([stranger.pid!])).toHaveLength(1);
  });

  it('recovers from a supervisor that was killed outright', async () => {
    const processes = await processesOf(name);
    process.kill(pidOf(name, 'supervisor'), 'SIGKILL');
    store = await up(name);
    expect(stillRunning(processes)).toEqual([]);
    expect(await title()).toBe('Kept');
    await stopStore(name);
  });

  it('runs under `npm start` until Ctrl-C', async () => {
    const terminal = inTerminal('start', ['--name', name, ...QUICK]);
    onTestFinished(() => terminal.ctrlC());
    expect(await terminal.waitFor(store.password)).toContain('/wp-admin/admin.php?page=woonoow');
    const processes = await processesOf(name);
    await terminal.ctrlC();
    expect(stillRunning(processes)).toEqual([]);
  });

  it('serves the app from Vite under `npm run dev`, and from the build afterwards', async () => {
    store = await up(name);
    const { php } = storeTools(store);
    const devServer = () =>
      php<string | null>(`return defined('WNW_DEV') ? apply_filters('woonoow/admin_dev_server', '') : null;`);
    const terminal = inTerminal('dev', ['--name', name, ...QUICK]);
    onTestFinished(() => terminal.ctrlC());
    await terminal.waitFor('running already');
    const client = `${await devServer()}/@vite/client`;
    const response = await fetch(client, { headers: { Origin: store.url } });
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([200, store.url]);

    await terminal.ctrlC();
    expect(await devServer()).toBeNull();
    await expect(fetch(client)).rejects.toThrow();
  });

  it('is deleted by `down --purge`, without harm to the checkout it links to', async () => {
    const processes = await processesOf(name);
    await storeCommand('down', '--name', name, '--purge');
    expect(stillRunning(processes)).toEqual([]);
    expect([existsSync(at.dir), existsSync('woonoow.php')]).toEqual([false, true]);
  });
});
