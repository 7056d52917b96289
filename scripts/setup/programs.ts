import { existsSync } from 'node:fs';
import { Problem } from '../lib/problem.ts';
import { which } from '../lib/process.ts';

const PHP_SUFFIXES = ['8.2', '8.3', '8.4', '8.5', ''];
const MAC_CHROME = ['Chromium', 'Google Chrome'].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);

export const locate = {
  php: () => which('php'),
  fpm: () => which(...PHP_SUFFIXES.map((suffix) => `php-fpm${suffix}`)),
  mariadb: () => which('mariadbd'),
  mariadbInstall: () => which('mariadb-install-db'),
  composer: () => which('composer'),
  unzip: () => which('unzip'),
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
