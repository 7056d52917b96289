import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { Problem } from '../lib/problem.ts';
import { which } from '../lib/process.ts';

const MAC_CHROME = ['Chromium', 'Google Chrome'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);

/** The `php` on the PATH: its version, such as "8.2", and its extensions in lower case. */
export function inspectPhp(): { version: string; extensions: string[] } | null {
  const code = 'echo "\\n", PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION, ",", implode(",", get_loaded_extensions());';
  const { status, stdout } = spawnSync('php', ['-r', code], { encoding: 'utf8' });
  if (status !== 0) return null;
  const [version = '', ...extensions] = stdout
    .slice(stdout.lastIndexOf('\n') + 1)
    .toLowerCase()
    .split(',');
  return { version, extensions };
}

export const locate = {
  php: () => which('php'),
  fpm: () => which(`php-fpm${inspectPhp()?.version}`, 'php-fpm'),
  mariadb: () => which('mariadbd'),
  mariadbInstall: () => which('mariadb-install-db'),
  composer: () => which('composer'),
  unzip: () => which('unzip'),
  ps: () => which('ps'),
  chromium: () =>
    process.env.WOONOOW_CHROMIUM ??
    which('chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome') ??
    MAC_CHROME.find(existsSync) ??
    null,
};

export function program(name: keyof typeof locate): string {
  const path = locate[name]();
  if (path === null) throw new Problem(`${name} is not installed. "npm test" installs all that the project needs.`);
  return path;
}
