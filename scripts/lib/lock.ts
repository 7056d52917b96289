import { linkSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readText } from './files.ts';
import { say } from './output.ts';
import { commandLine, waitUntil } from './process.ts';

function tryLock(file: string): boolean {
  const claim = `${file}.${process.pid}`;
  writeFileSync(claim, `${process.pid}\n${commandLine(process.pid)}`);
  try {
    linkSync(claim, file);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    const held = readText(file);
    const pid = parseInt(held, 10);
    if (held !== `${pid}\n${commandLine(pid)}` && held === readText(file)) rmSync(file, { force: true });
    return false;
  } finally {
    rmSync(claim);
  }
}

/** One command at a time does the task. The lock of a command that has died is taken over. */
export async function withLock<T>(file: string, what: string, task: () => Promise<T>): Promise<T> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  if (!(await waitUntil(() => tryLock(file), 1))) {
    say(`Waiting for another command that is busy with ${what}…`);
    await waitUntil(() => tryLock(file), Infinity);
  }
  try {
    return await task();
  } finally {
    rmSync(file, { force: true });
  }
}
