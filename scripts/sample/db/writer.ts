import { setImmediate as nextTurn } from 'node:timers/promises';
import { escape } from 'mysql2';
import type { Database, TableName, Value } from './database.ts';

export type Row = Record<string, Value>;
/** An undefined value writes no row. */
export type Meta = Record<string, Value | undefined>;

/** The first row of a table names its columns; a later row that lacks one of them gets NULL. */
export interface Sink {
  add(table: TableName, row: Row): void;
}

const OWNER_COLUMNS = {
  postmeta: 'post_id',
  usermeta: 'user_id',
  termmeta: 'term_id',
  commentmeta: 'comment_id',
  wc_orders_meta: 'order_id',
  woocommerce_order_itemmeta: 'order_item_id',
} as const;

export function addMeta(sink: Sink, table: keyof typeof OWNER_COLUMNS, id: number, meta: Meta): void {
  const owner = OWNER_COLUMNS[table];
  for (const key in meta) {
    const value = meta[key];
    if (value !== undefined) sink.add(table, { meta_key: key, meta_value: value, [owner]: id });
  }
}

/** Well under the smallest default `max_allowed_packet`. */
const STATEMENT_BYTES = 256 * 1024;
const MAX_WAITING = 48;
/** About half of the server's work. A second connection lets it use a second core. */
const SECOND_LANE = new Set<TableName>(['woocommerce_order_itemmeta', 'woocommerce_order_items', 'usermeta']);

// eslint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /[\0\x1a\n\r'\\]/;
const literal = (value: Value = null): string =>
  typeof value !== 'string' ? String(value) : NEEDS_ESCAPE.test(value) ? escape(value) : `'${value}'`;

interface Batch {
  columns: string[];
  /** Bytes, since millions of short strings waiting to be joined keep the garbage collector busy. */
  values: Buffer;
  length: number;
}

/** Turns rows into multi-row INSERTs, which the server runs while the next rows are being made. */
export class BulkWriter implements Sink {
  private readonly batches = new Map<TableName, Batch>();
  private readonly waiting: Promise<unknown>[] = [];

  private constructor(
    private readonly db: Database,
    private readonly second: Database,
    private readonly existingColumns: Set<string>,
  ) {}

  static async open(db: Database, second = db): Promise<BulkWriter> {
    const columns = await db.query(
      "SELECT CONCAT(table_name, '.', column_name) FROM information_schema.columns WHERE table_schema = DATABASE()",
    );
    return new BulkWriter(db, second, new Set(columns.map(String)));
  }

  add(table: TableName, row: Row): void {
    const batch = this.batches.get(table) ?? this.startBatch(table, row);
    let tuple = '';
    for (const column of batch.columns) tuple += (tuple ? ',' : ',(') + literal(row[column]);
    const mostBytes = tuple.length * 3 + 1;
    if (mostBytes > STATEMENT_BYTES) throw new Error(`A sample row for ${table} is too long.`);
    if (batch.length + mostBytes > STATEMENT_BYTES) this.send(table, batch);
    batch.length += batch.values.write(`${tuple})`, batch.length);
  }

  /** Call between rows: lets the socket work, and waits while the server is behind, which bounds memory. */
  async breathe(): Promise<void> {
    await nextTurn();
    while (this.waiting.length > MAX_WAITING) await this.waiting.shift();
  }

  async flush(): Promise<void> {
    for (const [table, batch] of this.batches) if (batch.length) this.send(table, batch);
    await Promise.all(this.waiting.splice(0));
  }

  /** The server's statistics still describe empty tables, and would give the first queries poor plans. */
  async analyze(): Promise<void> {
    await this.db.query(`ANALYZE TABLE ${[...this.batches.keys()].map((table) => this.db.table(table)).join()}`);
  }

  private startBatch(table: TableName, row: Row): Batch {
    // WooCommerce releases differ in their columns.
    const columns = Object.keys(row).filter((column) => this.existingColumns.has(`${this.db.table(table)}.${column}`));
    const batch = { columns, values: Buffer.alloc(STATEMENT_BYTES), length: 0 };
    this.batches.set(table, batch);
    return batch;
  }

  private send(table: TableName, batch: Batch): void {
    const name = this.db.table(table);
    const values = batch.values.toString('utf8', 1, batch.length);
    const sent = (SECOND_LANE.has(table) ? this.second : this.db)
      .query(`INSERT INTO ${name} (\`${batch.columns.join('`,`')}\`) VALUES ${values}`)
      .catch((cause: Error) => {
        throw new Error(`Could not write sample rows to ${name}: ${cause.message}`);
      });
    // The failure surfaces in breathe() or flush(); until then it must not count as unhandled.
    sent.catch(() => undefined);
    this.waiting.push(sent);
    batch.length = 0;
  }
}
