import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, digest, filesIn, readJson, readText, writeAtomically } from '../lib/files.ts';
import { withLock } from '../lib/lock.ts';
import { say } from '../lib/output.ts';
import { run } from '../lib/process.ts';
import { program } from './programs.ts';
import { ensureSystemPackages } from './system.ts';

const BUILD_INPUTS = ['admin-spa', 'customer-spa', 'sdk', 'languages', 'package-lock.json', 'tsconfig.json'];

async function ensureComposerPackages(): Promise<void> {
  const wanted = readJson<{ 'require-dev': Record<string, string> }>(join(checkout, 'composer.json'))?.['require-dev'];
  const installed = readJson<{ packages: { name: string; version: string }[] }>(
    join(checkout, 'vendor/composer/installed.json'),
  );
  const has = ([name, version]: [string, string]) =>
    installed?.packages.some((found) => found.name === name && found.version.replace(/^v/, '') === version);
  if (existsSync(join(checkout, 'vendor/autoload.php')) && Object.entries(wanted ?? {}).every(has)) return;

  say('Installing Composer packages…');
  // Versions are pinned in composer.json and there is no lock file, so "update" installs exactly those.
  await run(program('composer'), ['update', '--no-interaction', '--no-progress', '--no-plugins'], {
    env: { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1', COMPOSER_NO_AUDIT: '1' },
  });
}

function fingerprint(files: string[]): string {
  const facts = files.map((file) => {
    const { size, mtimeMs } = statSync(join(checkout, file));
    return `${file} ${size} ${mtimeMs}`;
  });
  return digest(facts.join('\n'));
}

/** Builds unless both the sources and the result are as the last build left them. */
export function ensureBuild(): Promise<void> {
  const stamp = join(checkout, '.cache/build.stamp');
  const part = (built: boolean) =>
    fingerprint(BUILD_INPUTS.flatMap(filesIn).filter((file) => file.includes('/dist/') === built));
  return withLock(join(checkout, '.cache/build.lock'), 'the build', async () => {
    const sources = part(false);
    if (readText(stamp) === sources + part(true)) return;
    say('Building…');
    await run('npm', ['run', '-s', 'build'], { env: { ...process.env, NODE_ENV: 'production' } });
    writeAtomically(stamp, sources + part(true));
  });
}

/** Installs and builds whatever is missing or out of date. */
export async function prepare({ build = true, tests = false } = {}): Promise<void> {
  await withLock(join(checkout, '.cache/install.lock'), 'installing', async () => {
    await ensureSystemPackages(tests);
    await ensureComposerPackages();
  });
  if (build) await ensureBuild();
}
