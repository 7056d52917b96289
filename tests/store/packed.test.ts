import { lstatSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run } from '../../scripts/lib/process.ts';
import { pack } from '../../scripts/pack/pack.ts';
import { stopStore } from '../../scripts/store/lifecycle.ts';
import { throwawayName } from '../../scripts/store/throwaway.ts';
import { storeTools, type StoreTools } from '../support/tools.ts';
import { up } from './commands.ts';

const dir = mkdtempSync(join(tmpdir(), 'woonoow-pack-'));
const zip = join(dir, 'woonoow.zip');

beforeAll(() => void pack(zip));
afterAll(() => rmSync(dir, { recursive: true }));

describe('the zip', () => {
  it('is one folder with only what runs', async () => {
    const files = (await run('unzip', ['-Z1', zip])).trim().split('\n');
    const allowed =
      /^woonoow\/(woonoow\.php|uninstall\.php|LICENSE|readme\.txt|includes\/.+\.(php|js)|admin-spa\/dist\/.+|languages\/.+)$/;
    expect(files.filter((file) => !allowed.test(file))).toEqual([]);
    expect(files).toEqual(expect.arrayContaining(['woonoow/woonoow.php', 'woonoow/admin-spa/dist/manifest.json']));
  });

  it('is the same each time', () => {
    pack(join(dir, 'again.zip'));
    expect(readFileSync(join(dir, 'again.zip')).equals(readFileSync(zip))).toBe(true);
  });
});

describe('a read-only store from the zip, in a subfolder with plain permalinks', () => {
  const name = throwawayName();
  const flags = ['--without-woocommerce', '--subfolder', 'shop', '--plain-permalinks', '--orders', '30'];
  let tools: StoreTools;
  const get = async (path: string) =>
    fetch(`${tools.store.url}/${path}`, { headers: (await tools.session('administrator')).headers });

  beforeAll(async () => {
    tools = storeTools(await up(name, ...flags, '--zip', zip));
  });
  afterAll(() => stopStore(name, { purge: true }));

  it('is what was asked for', async () => {
    const { store, php } = tools;
    expect(store).toMatchObject({ woocommerce: null, url: expect.stringMatching(/\/shop$/) });
    expect(await php('return rest_url();')).toBe(`${store.url}/index.php?rest_route=/`);
    expect(lstatSync(join(store.root, 'wp-content/plugins/woonoow')).isDirectory()).toBe(true);
  });

  it('serves its orders and the files of the app', async () => {
    expect(await (await get('?rest_route=/woonoow/v1/orders')).json()).toMatchObject({ total: 30 });
    const html = await (await get('wp-admin/admin.php?page=woonoow')).text();
    const files = html.match(/http:[^"']+\/plugins\/woonoow\/[^"']+\.(js|css)/g) ?? [];
    expect(files.length).toBeGreaterThan(1);
    for (const file of files) expect((await fetch(file)).status, file).toBe(200);
    tools.phpLog.check();
  });

  it('keeps its plugin when given a broken zip', async () => {
    writeFileSync(join(dir, 'broken.zip'), readFileSync(zip).subarray(0, 2000));
    await expect(up(name, ...flags, '--zip', join(dir, 'broken.zip'))).rejects.toThrow(
      'broken.zip is not a complete zip',
    );
    expect((await get('?rest_route=/woonoow/v1/orders')).status).toBe(200);
  });
});
