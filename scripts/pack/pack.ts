import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync, type Zippable } from 'fflate';
import { checkout, filesIn, readJson, writeAtomically } from '../lib/files.ts';
import { Problem } from '../lib/problem.ts';

const SOURCES = ['woonoow.php', 'uninstall.php', 'includes', 'LICENSE', 'readme.txt'];
const APPS = ['admin-spa'];

/** A zip holds local times, so this reads the same in every time zone. */
const FIXED_TIME = new Date(2025, 0, 1, 12);
const UNIX = 3;
const READABLE_FILE = 0o100644 << 16;

type Manifest = Record<string, { file: string; css?: string[]; assets?: string[] }>;

/** An app's folder also holds files of earlier builds; the manifest names the current ones. */
function builtFiles(app: string): string[] {
  const manifest = readJson<Manifest>(join(checkout, app, 'dist/manifest.json'));
  if (manifest === null) throw new Problem(`${app} is not built. Run "npm run build".`);
  const files = Object.values(manifest).flatMap(({ file, css = [], assets = [] }) => [file, ...css, ...assets]);
  return ['manifest.json', ...new Set(files)].map((file) => `${app}/dist/${file}`);
}

/** Writes the plugin as a zip that is the same, byte for byte, for the same sources. Returns the files in it. */
export function pack(zip: string): string[] {
  const missing = SOURCES.find((path) => !existsSync(join(checkout, path)));
  if (missing) throw new Problem(`${missing} belongs in the zip, but is missing.`);

  const files = [...[...SOURCES, 'languages'].flatMap(filesIn), ...APPS.flatMap(builtFiles)].sort();
  const entries: Zippable = Object.fromEntries(
    files.map((file) => [`woonoow/${file}`, readFileSync(join(checkout, file))]),
  );
  mkdirSync(dirname(zip), { recursive: true });
  writeAtomically(zip, zipSync(entries, { level: 9, mtime: FIXED_TIME, os: UNIX, attrs: READABLE_FILE }));
  return files;
}
