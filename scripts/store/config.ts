import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { digest, writeAtomically } from '../lib/files.ts';
import { DATABASE, describeStore, TABLE_PREFIX, type Layout, type StoreState } from './layout.ts';
import { phpFile } from './wordpress.ts';

const SECRETS = ['AUTH', 'SECURE_AUTH', 'LOGGED_IN', 'NONCE'].flatMap((use) => [`${use}_KEY`, `${use}_SALT`]);

const literal = (value: string | number | boolean) =>
  typeof value === 'string' ? `'${value.replace(/['\\]/g, '\\$&')}'` : String(value);

/** Writes wp-config.php and the store's must-use plugin. Ports may differ from one start to the next. */
export function configureWordPress(at: Layout, state: StoreState, smtpPort: number): void {
  const { url, root } = describeStore(at, state);
  const constants = {
    DB_NAME: DATABASE,
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${at.dbSocket}`,
    DB_CHARSET: 'utf8mb4',
    DB_COLLATE: '',
    ...Object.fromEntries(SECRETS.map((name) => [name, digest(state.secret + name)])),
    WP_HOME: url,
    WP_SITEURL: url,
    WP_ENVIRONMENT_TYPE: 'local',
    WP_DEBUG: true,
    WP_DEBUG_DISPLAY: false,
    WP_DEBUG_LOG: at.phpLog,
    DISABLE_WP_CRON: true,
    AUTOMATIC_UPDATER_DISABLED: true,
    DISALLOW_FILE_EDIT: true,
    FS_METHOD: 'direct',
    WOONOOW_STORE_SMTP_PORT: smtpPort,
  };
  writeAtomically(
    join(root, 'wp-config.php'),
    `<?php
// Written anew each time the store starts.
${Object.entries(constants)
  .map(([name, value]) => `define('${name}', ${literal(value)});`)
  .join('\n')}

$table_prefix = '${TABLE_PREFIX}';

defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';
`,
  );

  const plugins = join(root, 'wp-content/mu-plugins');
  mkdirSync(plugins, { recursive: true });
  copyFileSync(phpFile('mu-plugin.php'), join(plugins, 'local-store.php'));
  copyFileSync(phpFile('avatar.svg'), join(plugins, 'avatar.svg'));
  configureDevServer(root, null);
}

/** Points the admin app at a Vite server, or with null back at its build. */
export function configureDevServer(root: string, url: string | null): void {
  const file = join(root, 'wp-content/mu-plugins/local-store-dev.php');
  if (url === null) return rmSync(file, { force: true });
  writeAtomically(
    file,
    `<?php\ndefine('WNW_DEV', true);\nadd_filter('woonoow/admin_dev_server', fn () => ${literal(url)});\n`,
  );
}
