import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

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
