import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { checkout, digest, readJson, writeAtomically } from '../lib/files.ts';

export const DATABASE = 'wordpress';
export const TABLE_PREFIX = 'wp_';

/** What a store was made with. None of it can change without making the store anew. */
export interface Recipe {
  orders: number;
  wordpress: string;
  woocommerce: string | null;
  subfolder: string;
  plainPermalinks: boolean;
}

export interface StoreState extends Recipe {
  /** False until the first start has finished. */
  ready: boolean;
  user: string;
  password: string;
  secret: string;
  port: number;
  /** Why the store has less than was asked for. */
  shortfall: string | null;
}

/** Each checkout has its own stores, because a store runs the code of the checkout that made it. */
export function storesHome(): string {
  const state = process.env.XDG_STATE_HOME || join(homedir(), '.local/state');
  return resolve(state, 'woonoow', `${basename(checkout)}-${digest(checkout).slice(0, 8)}`);
}

export function layout(name: string) {
  const dir = join(storesHome(), name);
  // A socket's path is limited to about 100 bytes.
  const sockets = Buffer.byteLength(dir) < 80 ? join(dir, 'run') : `/tmp/woonoow-${digest(dir).slice(0, 16)}`;
  return {
    name,
    dir,
    sockets,
    state: join(dir, 'store.json'),
    lock: `${dir}.lock`,
    www: join(dir, 'www'),
    data: join(dir, 'database'),
    temp: join(dir, 'tmp'),
    mailbox: join(dir, 'mail'),
    logs: join(dir, 'logs'),
    phpLog: join(dir, 'logs/php.log'),
    log: (service: string) => join(dir, `logs/${service}.log`),
    pidFile: (service: string) => join(dir, `${service}.pid`),
    dbSocket: join(sockets, 'db.sock'),
    phpSocket: join(sockets, 'php.sock'),
    controlSocket: join(sockets, 'control.sock'),
  };
}

export type Layout = ReturnType<typeof layout>;

export const readState = (at: Layout): StoreState | null => readJson<StoreState>(at.state);

export function writeState(at: Layout, state: StoreState): void {
  writeAtomically(at.state, JSON.stringify(state, null, 2));
}

export const dbOptions = (at: Layout) => ({
  socketPath: at.dbSocket,
  user: 'root',
  database: DATABASE,
  charset: 'utf8mb4',
});

/** A store as `store up --json` prints it. */
export function describeStore(at: Layout, state: StoreState) {
  return {
    name: at.name,
    url: `http://127.0.0.1:${state.port}${state.subfolder && `/${state.subfolder}`}`,
    user: state.user,
    password: state.password,
    root: join(at.www, state.subfolder),
    mailbox: at.mailbox,
    woocommerce: state.woocommerce,
    wordpress: state.wordpress,
    orders: state.orders,
    socket: at.dbSocket,
    log: at.phpLog,
  };
}

export type StoreInfo = ReturnType<typeof describeStore>;
