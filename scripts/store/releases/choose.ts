import { join } from 'node:path';
import { readText } from '../../lib/files.ts';
import { messageOf, Problem } from '../../lib/problem.ts';
import { isOlder, satisfies } from '../../lib/versions.ts';
import type { ReleaseOptions } from '../options.ts';
import { debianWordPress, findRelease, howToSupply, Unavailable, type Release } from './find.ts';

export interface Releases {
  wordpress: Release;
  woocommerce: Release | null;
  /** What could not be had, and how to supply it. */
  shortfall: string[];
}

async function chooseWordPress(options: ReleaseOptions, scratch: string): Promise<Omit<Releases, 'woocommerce'>> {
  const search = { version: options.wordpress, offline: options.offline ?? false, scratch };
  try {
    return { wordpress: await findRelease('wordpress', search), shortfall: [] };
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const supply = howToSupply('wordpress', options.wordpress);
    const wordpress = await debianWordPress().catch((cause: unknown) => {
      throw new Problem(`${error.message}\nDebian's package could not be had either: ${messageOf(cause)}\n${supply}`);
    });
    if (!satisfies(wordpress.version, options.wordpress)) throw new Problem(`${error.message}\n${supply}`);
    const used = `The store runs Debian's WordPress ${wordpress.version} in its place.`;
    return { wordpress, shortfall: options.wordpress ? [] : [`${error.message} ${used}\n${supply}`] };
  }
}

function requireCompatible(woocommerce: Release, wordpress: Release): void {
  const minimum = /Requires at least: *(\S+)/.exec(readText(join(woocommerce.folder, 'woocommerce.php')))?.[1] ?? '0';
  if (isOlder(wordpress.version, minimum)) {
    throw new Unavailable(
      `WooCommerce ${woocommerce.version} needs WordPress ${minimum} or newer, and this is ${wordpress.version}.`,
    );
  }
}

/** A release asked for by name must be found. Otherwise the store makes do with what there is, and says so. */
export async function chooseReleases(options: ReleaseOptions, scratch: string): Promise<Releases> {
  const { wordpress, shortfall } = await chooseWordPress(options, scratch);
  if (options.withoutWooCommerce) return { wordpress, woocommerce: null, shortfall };
  try {
    const search = { version: options.woocommerce, offline: options.offline ?? false, scratch };
    const woocommerce = await findRelease('woocommerce', search);
    requireCompatible(woocommerce, wordpress);
    return { wordpress, woocommerce, shortfall };
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error;
    const supply = howToSupply('woocommerce', options.woocommerce);
    if (options.woocommerce || options.requireWooCommerce) throw new Problem(`${error.message}\n${supply}`);
    const effect =
      'Without WooCommerce the store is read-only: orders can be found, printed and exported, but not changed.';
    return { wordpress, woocommerce: null, shortfall: [...shortfall, `${error.message}\n${effect}\n${supply}`] };
  }
}
