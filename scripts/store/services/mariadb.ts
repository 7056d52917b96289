import type { ChildProcess } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot, run } from '../../lib/process.ts';
import { program } from '../../setup/programs.ts';
import { DATABASE, type Layout } from '../layout.ts';
import { spawnService, untilListening } from './daemon.ts';

const common = (at: Layout) => ['--no-defaults', `--datadir=${at.data}`, ...(isRoot ? ['--user=root'] : [])];

export async function createDatabase(at: Layout): Promise<void> {
  // The script splits its paths at spaces, so it works on a relative one. No password: the socket's folder is private.
  await run(
    program('mariadbInstall'),
    [
      '--no-defaults',
      '--datadir=./database',
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
      '--skip-name-resolve',
      '--innodb-log-file-size=8M',
    ],
    { cwd: at.dir, env: { ...process.env, TMPDIR: at.temp } },
  );
  if (!existsSync(join(at.data, 'mysql'))) throw new Error(`MariaDB wrote no system tables to ${at.data}.`);
  mkdirSync(join(at.data, DATABASE));
}

export async function startMariadb(at: Layout, orders: number): Promise<ChildProcess> {
  const large = orders > 20_000;
  const child = spawnService(at, 'mariadb', program('mariadb'), [
    ...common(at),
    `--socket=${at.dbSocket}`,
    `--tmpdir=${at.temp}`,
    '--skip-networking',
    '--character-set-server=utf8mb4',
    '--collation-server=utf8mb4_unicode_520_ci',
    `--innodb-buffer-pool-size=${large ? Math.min(8192, Math.max(1024, Math.ceil(orders / 50))) : 256}M`,
    `--innodb-log-file-size=${large ? 1024 : 96}M`,
    '--innodb-flush-log-at-trx-commit=2',
    '--max-allowed-packet=256M',
    '--query-cache-type=0',
    '--log-warnings=1',
  ]);
  await untilListening(at, 'mariadb', child, at.dbSocket);
  return child;
}
