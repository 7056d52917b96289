import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { checkout } from '../../scripts/lib/files.ts';
import { attempt, commandLine, run, waitUntil } from '../../scripts/lib/process.ts';
import { layout, type StoreInfo } from '../../scripts/store/layout.ts';

/** A small store that needs no download and leaves the build alone. */
export const QUICK = ['--offline', '--no-build', '--orders', '0'];

export const storeCommand = (...args: string[]) => attempt('npm', ['run', '-s', 'store', '--', ...args]);

export async function up(name: string, ...flags: string[]): Promise<StoreInfo> {
  return JSON.parse(await run('npm', ['run', '-s', 'store', '--', 'up', '--name', name, '--json', ...QUICK, ...flags]));
}

export const pidOf = (name: string, service: string): number =>
  Number(readFileSync(layout(name).pidFile(service), 'utf8'));

/** The supervisor, MariaDB, PHP-FPM and its workers. */
export async function processesOf(name: string): Promise<number[]> {
  const services = ['supervisor', 'mariadb', 'php-fpm'].map((service) => pidOf(name, service));
  const table = (await run('ps', ['-A', '-o', 'pid=,ppid='])).trim().split('\n');
  const rows = table.map((line) => line.trim().split(/\s+/).map(Number) as [number, number]);
  return rows.filter(([pid, parent]) => services.includes(pid) || services.includes(parent)).map(([pid]) => pid);
}

export const stillRunning = (pids: number[]): number[] => pids.filter((pid) => commandLine(pid) !== '');

/** Runs an npm script in a process group of its own, as a terminal does. */
export function inTerminal(script: string, args: string[]) {
  const child = spawn('npm', ['run', '-s', script, '--', ...args], {
    cwd: checkout,
    detached: true,
    env: { ...process.env, NODE_ENV: undefined },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const closed = new Promise((resolve) => child.on('close', resolve));
  return {
    async waitFor(text: string): Promise<string> {
      await waitUntil(() => output.includes(text) || child.exitCode !== null, 150);
      if (!output.includes(text)) throw new Error(`"${text}" was not printed:\n${output}`);
      return output;
    },
    async ctrlC(): Promise<void> {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGINT');
      await closed;
    },
  };
}
