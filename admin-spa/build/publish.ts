import { readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Vite writes the manifest under this name, and `publish` moves it into place. */
export const PENDING_MANIFEST = `manifest.${process.pid}.tmp`;
const KEEP_MS = 30 * 60 * 1000;

/**
 * Lets a store keep serving during a build: the manifest is swapped in last and in one step,
 * and the files of earlier builds stay for a while, for the pages that are still open.
 */
export function publish(outDir: string): Plugin {
  return {
    name: 'woonoow-publish',
    apply: 'build',
    writeBundle(_options, bundle) {
      renameSync(join(outDir, PENDING_MANIFEST), join(outDir, 'manifest.json'));
      for (const name of readdirSync(join(outDir, 'assets'))) {
        const path = join(outDir, 'assets', name);
        const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        if (!(`assets/${name}` in bundle) && Date.now() - written > KEEP_MS) rmSync(path, { force: true });
      }
    },
  };
}
