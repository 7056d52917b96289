import { existsSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { readText, userPath } from '../../lib/files.ts';
import { Problem } from '../../lib/problem.ts';
import { satisfies } from '../../lib/versions.ts';
import { folderWith, publishFolder, unzip } from './archive.ts';
import { fetchDebianWordPress } from './debian.ts';
import { download } from './download.ts';

export const PRODUCTS = {
  wordpress: {
    title: 'WordPress',
    pinned: '6.8.8',
    variable: 'WOONOOW_WORDPRESS',
    marker: 'wp-includes/version.php',
    versionPattern: /\$wp_version = '([^']+)'/,
    path: (version: string) => `release/wordpress-${version}.zip`,
  },
  woocommerce: {
    title: 'WooCommerce',
    pinned: '10.0.2',
    variable: 'WOONOOW_WOOCOMMERCE',
    marker: 'woocommerce.php',
    versionPattern: /^ \* Version: *(\S+)/m,
    path: (version: string) => `plugin/woocommerce.${version}.zip`,
  },
};

export type Product = keyof typeof PRODUCTS;

export interface Release {
  folder: string;
  version: string;
}

export interface Search {
  /** A release asked for by name; otherwise the pinned one, or whichever the environment names. */
  version?: string;
  offline: boolean;
  /** Where a zip from the environment is unpacked. */
  scratch: string;
}

/** The release is nowhere to be had, as opposed to having been supplied wrongly. */
export class Unavailable extends Problem {}

export const cacheFolder = (...parts: string[]): string =>
  resolve(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'woonoow', ...parts);

function releaseIn(product: Product, folder: string): Release | null {
  const { marker, versionPattern } = PRODUCTS[product];
  const version = versionPattern.exec(readText(join(folder, marker)))?.[1];
  return version === undefined ? null : { folder, version };
}

async function fromEnvironment(product: Product, scratch: string): Promise<Release | null> {
  const { variable, marker, title } = PRODUCTS[product];
  const value = process.env[variable];
  if (!value) return null;
  const path = userPath(value);
  if (!existsSync(path)) throw new Problem(`${variable} names ${path}, which does not exist.`);

  const unpacked = join(scratch, product);
  if (statSync(path).isFile()) await publishFolder(unpacked, (work) => unzip(path, work, marker));
  const folder = folderWith(statSync(path).isFile() ? unpacked : path, marker);
  const release = folder === undefined ? null : releaseIn(product, folder);
  if (release === null)
    throw new Problem(`${variable} names ${path}, which is not a ${title} release: it has no ${marker}.`);
  return release;
}

/** Looks in the environment, then in the cache, then downloads into the cache. */
export async function findRelease(product: Product, search: Search): Promise<Release> {
  const supplied = await fromEnvironment(product, search.scratch);
  if (supplied && satisfies(supplied.version, search.version)) return supplied;

  const { title, pinned, marker, path } = PRODUCTS[product];
  const version = search.version ?? pinned;
  const folder = cacheFolder(product, version);
  const cached = releaseIn(product, folder);
  if (cached) return cached;

  const missing = (why: string) => new Unavailable(`${title} ${version} is not in the cache, and ${why}`);
  if (search.offline) throw missing('--offline forbids downloading it.');
  const base = (process.env.WOONOOW_DOWNLOADS || 'https://downloads.wordpress.org').replace(/\/$/, '');
  try {
    await publishFolder(folder, async (work) => {
      const zip = join(work, `${product}-${version}.zip`);
      await download(`${base}/${path(version)}`, zip, `${title} ${version}`);
      const unpacked = await unzip(zip, work, marker);
      if (releaseIn(product, folder) === null) rmSync(folder, { recursive: true, force: true });
      return unpacked;
    });
  } catch (error) {
    throw error instanceof Problem ? missing(error.message) : error;
  }
  const downloaded = releaseIn(product, folder);
  if (downloaded === null) throw missing('what was downloaded names no version.');
  return downloaded;
}

export async function debianWordPress(): Promise<Release> {
  const folder = cacheFolder('debian/wordpress');
  if (!existsSync(folder)) await fetchDebianWordPress(folder);
  const release = releaseIn('wordpress', folder);
  if (release === null) throw new Problem(`${folder} holds no WordPress. Delete it and try again.`);
  return release;
}

export function howToSupply(product: Product, version = PRODUCTS[product].pinned): string {
  const { title, variable } = PRODUCTS[product];
  return `Set ${variable} to a ${title} release (a folder or a zip), or unpack one as ${cacheFolder(product, version)}.`;
}
