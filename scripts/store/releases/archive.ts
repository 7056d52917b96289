import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Problem } from '../../lib/problem.ts';
import { attempt } from '../../lib/process.ts';
import { program } from '../../setup/programs.ts';

/** The folder that holds `marker`: this one, or one directly inside it. */
export function folderWith(folder: string, marker: string): string | undefined {
  return [folder, ...readdirSync(folder).map((entry) => join(folder, entry))].find((dir) =>
    existsSync(join(dir, marker)),
  );
}

/** Unpacks a zip inside `scratch`, and returns the folder in it that holds `marker`. */
export async function unzip(zip: string, scratch: string, marker: string): Promise<string> {
  const into = join(scratch, 'unzipped');
  const { code } = await attempt(program('unzip'), ['-q', '-o', zip, '-d', into]);
  if (code > 1 || !existsSync(into)) throw new Problem(`${zip} is not a complete zip file.`);
  const folder = folderWith(into, marker);
  if (folder === undefined) throw new Problem(`${zip} holds no ${marker}.`);
  return folder;
}

/**
 * Makes `target` appear whole or not at all. `build` works in a scratch folder beside it,
 * and returns the folder that is to become the target.
 */
export async function publishFolder(target: string, build: (scratch: string) => Promise<string>): Promise<void> {
  mkdirSync(dirname(target), { recursive: true });
  const scratch = mkdtempSync(join(dirname(target), '.partial-'));
  const discard = () => rmSync(scratch, { recursive: true, force: true });
  process.once('exit', discard);
  try {
    const built = await build(scratch);
    // Another store may have fetched the same release in the meantime.
    if (!existsSync(target)) renameSync(built, target);
  } finally {
    process.off('exit', discard);
    discard();
  }
}
