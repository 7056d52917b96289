import { spawn, type ChildProcess } from 'node:child_process';
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { readText } from '../../lib/files.ts';
import { Problem } from '../../lib/problem.ts';
import { commandLine, signal, waitUntil } from '../../lib/process.ts';
import type { Layout } from '../layout.ts';

export type Service = 'supervisor' | 'php-fpm' | 'mariadb';

/** Starts a service in a process group of its own. Its arguments must name the store's folder. */
export function spawnService(at: Layout, service: Service, command: string, args: string[], ipc = false): ChildProcess {
  const log = openSync(at.log(service), 'a');
  const child = spawn(command, args, { detached: true, stdio: ['ignore', log, log, ipc ? 'ipc' : 'ignore'] });
  closeSync(log);
  writeFileSync(at.pidFile(service), String(child.pid));
  return child;
}

export function failedToStart(at: Layout, service: Service): Problem {
  const lastLines = readText(at.log(service)).trim().split('\n').slice(-15).join('\n');
  return new Problem(`${service} did not start. The end of ${at.log(service)}:\n${lastLines}`);
}

function accepts(socketPath: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(socketPath, () => {
      socket.destroy();
      resolve(true);
    }).on('error', () => resolve(false));
  });
}

export async function untilListening(at: Layout, service: Service, child: ChildProcess, socket: string): Promise<void> {
  const ended = () => child.exitCode !== null || child.signalCode !== null;
  const settled = await waitUntil(async () => ended() || (await accepts(socket)), 120);
  if (!settled || ended()) throw failedToStart(at, service);
}

/** A pid file may outlive its process, and the number be reused: only a process that names this store is stopped. */
export async function stopService(at: Layout, service: Service): Promise<void> {
  const pid = Number(readText(at.pidFile(service)));
  const running = () => pid > 1 && commandLine(pid).includes(`${at.dir}/`);
  if (running()) {
    signal(pid, 'SIGTERM');
    await waitUntil(() => !running(), 60);
    signal(-pid, 'SIGKILL');
  }
  rmSync(at.pidFile(service), { force: true });
}
