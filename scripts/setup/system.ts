import { say } from '../lib/output.ts';
import { Problem } from '../lib/problem.ts';
import { attempt, which } from '../lib/process.ts';
import { isOlder } from '../lib/versions.ts';
import { apt, asRoot, mayUseApt } from './apt.ts';
import { inspectPhp, locate } from './programs.ts';
import { debianPackages, installLine, MINIMUM_PHP } from './requirements.ts';

const FOR_TESTS = ['chromium', 'ps'];

function missingPackages(tests: boolean, phpToInstall = MINIMUM_PHP): string[] {
  const php = inspectPhp();
  if (php && isOlder(php.version, MINIMUM_PHP)) {
    throw new Problem(`PHP ${MINIMUM_PHP} or newer is needed, and the "php" on the PATH is ${php.version}.`);
  }
  const absent = Object.entries(locate)
    .filter(([name, find]) => (tests || !FOR_TESTS.includes(name)) && find() === null)
    .map(([name]) => name);
  return debianPackages({ phpVersion: php?.version ?? phpToInstall, extensions: php?.extensions ?? [], absent });
}

/** Composer's package brings the system's default PHP, so that is the one to complete. */
async function defaultPhp(): Promise<string> {
  const version = /php(\d+\.\d+)-cli/.exec((await attempt('apt-cache', ['depends', 'php-cli'])).stdout)?.[1];
  if (version !== undefined && !isOlder(version, MINIMUM_PHP)) return version;
  throw new Problem(
    `This system packages PHP ${version ?? 'not at all'}. Install PHP ${MINIMUM_PHP} or newer, then try again.`,
  );
}

export async function ensureSystemPackages(tests: boolean): Promise<void> {
  const missing = missingPackages(tests);
  if (missing.length === 0) return;
  const advice = (packages: string[]) =>
    new Problem(
      `Missing: ${packages.join(', ')}. Run this, then try again:\n\n  ${installLine(packages, (name) => which(name) !== null)}\n`,
    );
  if (!(await mayUseApt())) throw advice(missing);

  // One unreachable source fails the update; the install below says whether that matters.
  await apt(['update']).catch(() => undefined);
  const packages = missingPackages(tests, inspectPhp()?.version ?? (await defaultPhp()));
  say(`Installing system packages: ${packages.join(' ')}…`);
  await apt(['install', '--no-install-recommends', '--no-remove', ...packages]);

  // Each store runs its own PHP-FPM, so the system's need not start at boot.
  const fpm = packages.find((name) => name.endsWith('-fpm'));
  if (fpm && which('systemctl')) await asRoot('systemctl', ['disable', fpm]).catch(() => undefined);

  const still = missingPackages(tests);
  if (still.length > 0) throw new Problem(`Installed, but not found or not enabled in php.ini: ${still.join(', ')}.`);
}
