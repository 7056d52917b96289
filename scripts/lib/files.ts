import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const checkout = resolve(import.meta.dirname, '../..');

export const digest = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');

export const readText = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');

export function readJson<T>(file: string): T | null {
  const text = readText(file);
  return text === '' ? null : (JSON.parse(text) as T);
}

/** Readers see the old file or the new one, never a part. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  const partial = `${file}.${process.pid}.part`;
  writeFileSync(partial, content);
  renameSync(partial, file);
}

/** npm runs scripts in the checkout; a path that the user typed is relative to where they typed it. */
export const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

/** The files at or under a path of the checkout, relative to the checkout and sorted. Hidden ones are left out. */
export function filesIn(path: string): string[] {
  const stats = statSync(join(checkout, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  const entries = readdirSync(join(checkout, path)).filter((name) => !name.startsWith('.'));
  return entries.sort().flatMap((name) => filesIn(`${path}/${name}`));
}
