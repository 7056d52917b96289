import { expect, it } from 'vitest';
import { debianPackages, installLine } from './requirements.ts';

const COMPLETE = ['mysqli', 'curl', 'gd', 'intl', 'mbstring', 'dom', 'zip', 'zend opcache'];

it('asks for nothing on a complete machine', () => {
  expect(debianPackages({ phpVersion: '8.2', extensions: COMPLETE, absent: [] })).toEqual([]);
});

it('completes the PHP that is installed, and takes MariaDB without its service', () => {
  const machine = {
    phpVersion: '8.3',
    extensions: COMPLETE.slice(1),
    absent: ['fpm', 'mariadb', 'mariadbInstall', 'chromium'],
  };
  expect(debianPackages(machine)).toEqual([
    'php8.3-fpm',
    'mariadb-server-core',
    'mariadb-client-core',
    'chromium',
    'php8.3-mysql',
  ]);
});

it.each([
  ['apt-get', 'sudo apt-get install --no-install-recommends unzip'],
  ['brew', 'brew install php mariadb'],
  ['dnf', 'sudo dnf install'],
  ['none', 'equivalents of: unzip'],
])('gives one line for %s', (manager, expected) => {
  expect(installLine(['unzip'], (name) => name === manager)).toContain(expected);
});
