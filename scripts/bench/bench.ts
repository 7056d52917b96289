import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../lib/files.ts';
import { Problem } from '../lib/problem.ts';
import { control } from '../store/control.ts';
import { TABLE_PREFIX, type StoreInfo } from '../store/layout.ts';
import { query } from '../store/query.ts';
import { signIn, type Session } from '../store/session.ts';
import { runPhp, WOONOOW } from '../store/wordpress.ts';
import { median, type Result } from './result.ts';

/** Each of PHP's workers has caches of its own to fill. */
const WARM_UP = 10;

/** One side of a comparison: whether the plugin is active, and a function that takes one sample. */
export interface Side {
  plugin: boolean;
  sample(): Promise<number>;
}

export interface Row {
  id: string;
  measure(bench: Bench): Promise<Result[]>;
}

export const APP = 'wp-admin/admin.php?page=woonoow';
export const CLASSIC_ORDERS = 'wp-admin/admin.php?page=wc-orders';

/** A store under measurement. */
export class Bench {
  private constructor(
    readonly store: StoreInfo,
    readonly manager: Session,
    readonly samples: number,
    private readonly activePlugins: { on: string; off: string },
  ) {}

  static async open(store: StoreInfo, samples: number): Promise<Bench> {
    const activePlugins = await runPhp<{ on: string; off: string }>(
      store,
      `$others = array_values(array_diff(get_option('active_plugins'), [$args]));
      return ['on' => serialize([...$others, $args]), 'off' => serialize($others)];`,
      WOONOOW,
    );
    const bench = new Bench(store, await signIn(store, 'shop_manager'), samples, activePlugins);
    copyFileSync(join(import.meta.dirname, 'probe.php'), bench.muPlugin('probe.php'));
    await bench.setPlugin(true);
    await control(store.name, 'pauseJobs', true);
    await bench.finishIndex();
    return bench;
  }

  async close(): Promise<void> {
    await this.setPlugin(true);
    await control(this.store.name, 'pauseJobs', false);
  }

  /** Skips the activation hooks, which would start a rebuild of the index at every turn. */
  async setPlugin(active: boolean): Promise<void> {
    const sql = `UPDATE ${TABLE_PREFIX}options SET option_value = ? WHERE option_name = 'active_plugins'`;
    await query(this.store, sql, [active ? this.activePlugins.on : this.activePlugins.off]);
  }

  async finishIndex(): Promise<void> {
    for (let last = ''; ;) {
      const ran = await control(this.store.name, 'runJobs');
      const status = await (await this.request('wp-json/woonoow/v1/index', { headers: { 'X-Probe': '1' } })).text();
      const { ready, pending } = JSON.parse(status) as { ready: boolean; pending: number };
      if (ready && pending === 0) return;
      if (ran === 0 && status === last) throw new Problem(`The index has stopped at ${status}. See ${this.store.log}.`);
      last = status;
    }
  }

  /** As the shop manager, unless `guest` is set. */
  async request(path: string, { method = 'GET', headers = {}, guest = false } = {}): Promise<Response> {
    const init = {
      method,
      headers: { ...(guest ? {} : this.manager.headers), ...headers },
      redirect: 'manual' as const,
    };
    const response = await fetch(`${this.store.url}/${path}`, init);
    if (!response.ok)
      throw new Problem(`${path} answered ${response.status}: ${(await response.text()).slice(0, 300)}`);
    return response;
  }

  /** Times a request to its last byte. A quick wrong answer must not count, so each one is checked. */
  timed(plugin: boolean, path: string, isRight: (body: string) => boolean, guest = false): Side {
    const sample = async () => {
      const start = performance.now();
      const body = await (await this.request(path, { guest })).text();
      const elapsed = performance.now() - start;
      if (!isRight(body)) throw new Problem(`${path} did not give the expected answer: ${body.slice(0, 300)}`);
      return elapsed;
    };
    return { plugin, sample };
  }

  floor(): Side {
    return this.timed(true, 'wp-json/woonoow/v1/ping', () => true);
  }

  /** Medians after a warm-up. The sides take turns, in an order that changes each round, so that drift hits all alike. */
  async compare<Name extends string>(
    sides: Record<Name, Side>,
    { samples = this.samples, warmUp = WARM_UP } = {},
  ): Promise<Record<Name, number>> {
    const runs = Object.entries<Side>(sides).map(([name, side]) => ({ name, side, values: [] as number[] }));
    for (let round = 0; round < warmUp + samples; round++) {
      const first = Math.floor(round / 2) % runs.length;
      const turns = [...runs.slice(first), ...runs.slice(0, first)];
      for (const { side, values } of round % 2 === 0 ? turns : turns.reverse()) {
        await this.setPlugin(side.plugin);
        values.push(await side.sample());
      }
    }
    await this.setPlugin(true);
    return Object.fromEntries(runs.map(({ name, values }) => [name, median(values.slice(warmUp))])) as Record<
      Name,
      number
    >;
  }

  /** The most queries and megabytes that one job, or one request with an `X-Probe` header, used during the task. */
  async probe(task: () => Promise<unknown>): Promise<{ queries: number; megabytes: number }> {
    const log = this.muPlugin('probe.log');
    rmSync(log, { force: true });
    await task();
    const lines = readText(log).split('\n').filter(Boolean);
    if (lines.length === 0) throw new Problem(`The probe saw no request finish. See ${this.store.log}.`);
    const seen = lines.map((line) => JSON.parse(line) as { queries: number; memory: number });
    return {
      queries: Math.max(...seen.map(({ queries }) => queries)),
      megabytes: Math.max(...seen.map(({ memory }) => memory)) / 2 ** 20,
    };
  }

  private muPlugin(name: string): string {
    return join(this.store.root, 'wp-content/mu-plugins', name);
  }
}
