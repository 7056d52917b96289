import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const problem = (message) => Object.assign(new Error(message), { name: 'Problem' });

function read(path) {
  const file = join(checkout, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : null;
}

export function ensureNpmPackages() {
  const { dependencies, devDependencies, engines } = read('package.json');
  const minimum = engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(minimum, 'en', { numeric: true }) < 0) {
    throw problem(`Node ${minimum} or newer is needed, and this is ${process.versions.node}.`);
  }

  // npm writes this file last, so an interrupted install lacks it.
  const finished = existsSync(join(checkout, 'node_modules/.package-lock.json'));
  const locked = read('package-lock.json').packages;
  const current = (name) => {
    const installed = read(`node_modules/${name}/package.json`);
    return installed !== null && installed.version === locked[`node_modules/${name}`]?.version;
  };
  if (finished && Object.keys({ ...dependencies, ...devDependencies }).every(current)) return;

  console.error('Installing npm packages…');
  const args = [finished ? 'install' : 'ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  if (spawnSync('npm', args, { cwd: checkout, stdio: ['ignore', 2, 2] }).status !== 0) {
    throw problem(`"npm ${args[0]}" failed; its output is above.`);
  }
}
