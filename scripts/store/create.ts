import { randomBytes } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from '../lib/files.ts';
import { say } from '../lib/output.ts';
import { run } from '../lib/process.ts';
import { dbOptions, TABLE_PREFIX, writeState, type Layout, type StoreInfo, type StoreState } from './layout.ts';
import { DEFAULT_ORDERS, type StoreOptions } from './options.ts';
import { publishFolder, unzip } from './releases/archive.ts';
import { chooseReleases } from './releases/choose.ts';
import { createDatabase } from './services/mariadb.ts';
import { activatePlugin, runPhp, runPhpFile, WOOCOMMERCE, WOONOOW, wpCli } from './wordpress.ts';

/** Copies, never links: whatever happens inside a store must not reach the cache. */
async function copyRelease(from: string, to: string): Promise<void> {
  rmSync(to, { recursive: true, force: true });
  mkdirSync(dirname(to), { recursive: true });
  await run('cp', ['-RL', from, to]);
  await run('chmod', ['-R', 'u+w', to]);
}

/** Puts the zip, or else a link to the checkout, in the plugin's place. A bad zip leaves what is there. */
export async function placePlugin(at: Layout, state: StoreState, zip: string | undefined): Promise<void> {
  const target = join(at.www, state.subfolder, 'wp-content/plugins/woonoow');
  const unpacked = join(at.temp, 'woonoow');
  rmSync(unpacked, { recursive: true, force: true });
  if (zip) await publishFolder(unpacked, (scratch) => unzip(zip, scratch, 'woonoow.php'));

  rmSync(target, { recursive: true, force: true });
  mkdirSync(dirname(target), { recursive: true });
  if (zip) renameSync(unpacked, target);
  else symlinkSync(checkout, target);
}

/** The part of a first start that needs no running server. */
export async function createFiles(at: Layout, options: StoreOptions): Promise<StoreState> {
  rmSync(at.dir, { recursive: true, force: true });
  for (const folder of [at.temp, at.logs, at.mailbox]) mkdirSync(folder, { recursive: true, mode: 0o700 });

  const scratch = join(at.temp, 'releases');
  const { wordpress, woocommerce, shortfall } = await chooseReleases(options, scratch);
  const state: StoreState = {
    ready: false,
    orders: options.orders ?? DEFAULT_ORDERS,
    wordpress: wordpress.version,
    woocommerce: woocommerce?.version ?? null,
    subfolder: options.subfolder ?? '',
    plainPermalinks: options.plainPermalinks ?? false,
    user: 'admin',
    password: randomBytes(6).toString('hex'),
    secret: randomBytes(32).toString('hex'),
    port: 0,
    shortfall: shortfall.join('\n\n') || null,
  };
  say(
    `Making the store "${at.name}" with WordPress ${wordpress.version}${woocommerce ? ` and WooCommerce ${woocommerce.version}` : ''}…`,
  );

  const root = join(at.www, state.subfolder);
  const copyFiles = async () => {
    await copyRelease(wordpress.folder, root);
    if (woocommerce) await copyRelease(woocommerce.folder, join(root, 'wp-content/plugins/woocommerce'));
    await placePlugin(at, state, options.zip);
  };
  for (const result of await Promise.allSettled([createDatabase(at), copyFiles()])) {
    if (result.status === 'rejected') throw result.reason;
  }
  rmSync(scratch, { recursive: true, force: true });
  writeState(at, state);
  return state;
}

/** The rest of a first start, against the running servers. */
export async function install(at: Layout, state: StoreState, store: StoreInfo): Promise<void> {
  const permalinks = state.plainPermalinks ? '' : '/%postname%/';
  const account = { user: state.user, password: state.password };
  await runPhpFile(store, 'install.php', { ...account, permalinks }, { constants: { WP_INSTALLING: true } });

  if (state.woocommerce) {
    await activatePlugin(store, WOOCOMMERCE);
    await runPhpFile(store, 'woocommerce.php');
  }

  if (state.orders > 0) {
    const { seedStore } = await import('../sample/index.ts');
    await seedStore({
      db: dbOptions(at),
      prefix: TABLE_PREFIX,
      uploadsDir: join(store.root, 'wp-content/uploads'),
      siteUrl: store.url,
      orders: state.orders,
      onProgress: say,
    });
  }

  await activatePlugin(store, WOONOOW);
  // A site with neither WooCommerce nor its tables has nothing to index.
  if (state.orders > 0 || store.woocommerce !== null) {
    say('Indexing orders…');
    await run(...wpCli(store, ['woonoow', 'index', 'rebuild']));
  }
  await runPhp(store, 'flush_rewrite_rules(false);');
}
