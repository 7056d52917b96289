import { setTimeout as sleep } from 'node:timers/promises';
import { createPool, type Pool, type RowDataPacket } from 'mysql2/promise';
import { messageOf } from '../../lib/problem.ts';
import { dbOptions, layout, TABLE_PREFIX, type StoreInfo } from '../layout.ts';
import { PhpExited, runPhpFile } from '../wordpress.ts';

const TICK_MS = 1000;
const RETRY_MS = 30_000;
const MAX_ROUNDS = 200;

/** Runs WP-Cron and Action Scheduler. An idle tick costs two queries and starts no PHP. */
export class JobRunner {
  private paused = true;
  private queue: Promise<unknown> = Promise.resolve();
  private stuck = { work: '', until: 0 };
  private readonly db: Pool;

  constructor(private readonly store: StoreInfo) {
    this.db = createPool({ ...dbOptions(layout(store.name)), connectionLimit: 1 });
  }

  async tickForever(): Promise<never> {
    for (;;) {
      await sleep(TICK_MS);
      await this.inTurn(() => this.tick()).catch((error: unknown) => console.error(`Jobs: ${messageOf(error)}`));
    }
  }

  /** Resolves, with the previous setting, once no job is running. */
  async setPaused(paused: boolean): Promise<boolean> {
    const before = this.paused;
    this.paused = paused;
    await this.queue;
    return before;
  }

  /** Runs all that is due, and all that this makes due, paused or not. */
  drain(): Promise<number> {
    return this.inTurn(async () => {
      let total = 0;
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const ran = (await this.dueWork()) === null ? 0 : await this.runOnce();
        if (ran === 0) return total;
        total += ran;
      }
      throw new Error(`Jobs were still due after ${MAX_ROUNDS} rounds: one of them keeps scheduling another.`);
    });
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async tick(): Promise<void> {
    const work = this.paused ? null : await this.dueWork();
    if (work === null || (work === this.stuck.work && Date.now() < this.stuck.until)) return;
    // Work that stays due, such as WooCommerce's while it is deactivated, is not tried every second.
    this.stuck = { work, until: Date.now() + RETRY_MS };
    await this.runOnce();
  }

  private async runOnce(): Promise<number> {
    try {
      return await runPhpFile<number>(this.store, 'jobs.php', {}, { constants: { DOING_CRON: true } });
    } catch (error) {
      // Some of WooCommerce's jobs end in `exit`. A fatal error is in the PHP log; the other jobs run next.
      if (error instanceof PhpExited) return 1;
      throw error;
    }
  }

  /** A fingerprint of what is due and of the plugins that could run it; null when nothing is due. */
  private async dueWork(): Promise<string | null> {
    const [options] = await this.db.query<RowDataPacket[]>(
      `SELECT option_value FROM ${TABLE_PREFIX}options WHERE option_name IN ('active_plugins', 'cron') ORDER BY option_name`,
    );
    const [plugins = '', cron = ''] = options.map((row) => String(row.option_value));
    const events = [...cron.matchAll(/i:(\d+);a:\d+:\{s:\d+:"[^"]*";a:\d+:\{s:32:/g)]
      .map((match) => Number(match[1]))
      .filter((time) => time <= Date.now() / 1000);
    const actions = await this.dueActions();
    return events.length + actions.length === 0 ? null : JSON.stringify([plugins, events, actions]);
  }

  private async dueActions(): Promise<RowDataPacket[]> {
    try {
      const [rows] = await this.db.query<RowDataPacket[]>(
        `SELECT COUNT(*) AS due, MAX(action_id) AS newest FROM ${TABLE_PREFIX}actionscheduler_actions
         WHERE status = 'pending' AND scheduled_date_gmt <= UTC_TIMESTAMP() HAVING due > 0`,
      );
      return rows;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ER_NO_SUCH_TABLE') return [];
      throw error;
    }
  }
}
