import { statSync } from 'node:fs';
import { userPath } from '../lib/files.ts';
import { matching, parseFlags, wholeNumber } from '../lib/flags.ts';
import { Problem } from '../lib/problem.ts';
import { satisfies } from '../lib/versions.ts';
import type { StoreState } from './layout.ts';

export const DEFAULT_STORE = 'default';
export const DEFAULT_ORDERS = 2000;
export const MAX_ORDERS = 10_000_000;

export interface ReleaseOptions {
  wordpress?: string;
  woocommerce?: string;
  withoutWooCommerce?: boolean;
  /** Fail, and do not make a read-only store, when WooCommerce cannot be had. */
  requireWooCommerce?: boolean;
  offline?: boolean;
}

export interface StoreOptions extends ReleaseOptions {
  name: string;
  orders?: number;
  zip?: string;
  subfolder?: string;
  plainPermalinks?: boolean;
  /** Tried first; when it is taken, the store picks a free one. */
  port?: number;
}

const WORD = /^[A-Za-z0-9][\w-]{0,63}$/;
const WORD_RULE = 'up to 64 letters, digits, dashes and underscores';
const VERSION = /^\d+\.\d+(\.\d+)?(-[\w.]+)?$/;

export const storeName = (name: string | undefined): string => matching('name', name, WORD, WORD_RULE) ?? DEFAULT_STORE;

export const RELEASE_FLAGS = {
  wordpress: { type: 'string' },
  woocommerce: { type: 'string' },
  'without-woocommerce': { type: 'boolean' },
  offline: { type: 'boolean' },
} as const;

export function releaseOptions(flags: ReturnType<typeof parseFlags<typeof RELEASE_FLAGS>>): ReleaseOptions {
  if (flags.woocommerce !== undefined && flags['without-woocommerce']) {
    throw new Problem('--woocommerce and --without-woocommerce contradict each other.');
  }
  return {
    wordpress: matching('wordpress', flags.wordpress, VERSION, 'a version such as 6.8.8'),
    woocommerce: matching('woocommerce', flags.woocommerce, VERSION, 'a version such as 10.0.2'),
    withoutWooCommerce: flags['without-woocommerce'],
    offline: flags.offline,
  };
}

/** Reads the flags that `store up`, `npm start` and `npm run dev` share. */
export function parseUpFlags(args: string[]): { options: StoreOptions; json: boolean; build: boolean } {
  const flags = parseFlags(args, {
    name: { type: 'string' },
    orders: { type: 'string' },
    zip: { type: 'string' },
    ...RELEASE_FLAGS,
    subfolder: { type: 'string' },
    'plain-permalinks': { type: 'boolean' },
    port: { type: 'string' },
    'no-build': { type: 'boolean' },
    json: { type: 'boolean' },
  });
  const zip = flags.zip === undefined ? undefined : userPath(flags.zip);
  if (zip !== undefined && !statSync(zip, { throwIfNoEntry: false })?.isFile()) {
    throw new Problem(`--zip names ${zip}, which is not a file. "npm run pack" writes dist/woonoow.zip.`);
  }
  const options = {
    name: storeName(flags.name),
    orders: wholeNumber('orders', flags.orders, 0, MAX_ORDERS),
    zip,
    ...releaseOptions(flags),
    subfolder: matching('subfolder', flags.subfolder, WORD, WORD_RULE),
    plainPermalinks: flags['plain-permalinks'],
    port: wholeNumber('port', flags.port, 1, 65535),
  };
  return { options, json: flags.json ?? false, build: !flags['no-build'] && zip === undefined };
}

export const purgeCommand = (name: string): string => `npm run store -- down --name ${name} --purge`;

/** An existing store holds someone's work, so flags that it cannot meet are refused and never make it anew. */
export function refuseConflicts(options: StoreOptions, state: StoreState): void {
  const { orders, wordpress, woocommerce, subfolder } = options;
  const conflicts = [
    orders !== undefined && orders !== state.orders && `--orders ${state.orders}`,
    !satisfies(state.wordpress, wordpress) && `WordPress ${state.wordpress}`,
    (options.withoutWooCommerce ? state.woocommerce !== null : !satisfies(state.woocommerce ?? '', woocommerce)) &&
      (state.woocommerce === null ? 'no WooCommerce' : `WooCommerce ${state.woocommerce}`),
    subfolder !== undefined &&
      subfolder !== state.subfolder &&
      (state.subfolder ? `--subfolder ${state.subfolder}` : 'no subfolder'),
    options.plainPermalinks && !state.plainPermalinks && 'pretty permalinks',
  ].filter(Boolean);
  if (conflicts.length > 0) {
    throw new Problem(
      `The store "${options.name}" was made with ${conflicts.join(' and ')}. ` +
        `Choose another --name, or delete it first: ${purgeCommand(options.name)}`,
    );
  }
}
