import type { ChildProcess } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot } from '../../lib/process.ts';
import { program } from '../../setup/programs.ts';
import type { Layout } from '../layout.ts';
import { spawnService, untilListening } from './daemon.ts';

const WORKERS = 8;

const OPCACHE = {
  enable: 1,
  memory_consumption: 256,
  interned_strings_buffer: 32,
  max_accelerated_files: 20000,
  // An edit to the checkout shows in the next request.
  validate_timestamps: 1,
  revalidate_freq: 0,
};

const config = (at: Layout) => `[global]
error_log = "${at.log('php-fpm')}"
daemonize = no

[store]
listen = "${at.phpSocket}"
pm = static
pm.max_children = ${WORKERS}
catch_workers_output = yes
env[PATH] = /usr/local/bin:/usr/bin:/bin

; An admin value, so that WordPress cannot raise it.
php_admin_value[memory_limit] = 128M
php_admin_value[error_log] = "${at.phpLog}"
php_admin_value[sys_temp_dir] = "${at.temp}"
php_admin_value[upload_max_filesize] = 64M
php_admin_value[post_max_size] = 64M
php_admin_value[sendmail_path] = /bin/false
php_admin_flag[log_errors] = on
php_admin_flag[display_errors] = off
php_value[error_reporting] = -1
`;

export async function startFpm(at: Layout): Promise<ChildProcess> {
  const file = join(at.dir, 'php-fpm.conf');
  writeFileSync(file, config(at));
  const child = spawnService(at, 'php-fpm', program('fpm'), [
    ...['--fpm-config', file],
    ...Object.entries(OPCACHE).flatMap(([name, value]) => ['-d', `opcache.${name}=${value}`]),
    ...(isRoot ? ['--allow-to-run-as-root'] : []),
  ]);
  await untilListening(at, 'php-fpm', child, at.phpSocket);
  return child;
}
