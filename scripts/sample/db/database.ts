import { createConnection, type Connection, type ConnectionOptions } from 'mysql2/promise';
import type { TABLES } from './tables.ts';

type WordPressTable =
  | 'posts'
  | 'postmeta'
  | 'comments'
  | 'commentmeta'
  | 'users'
  | 'usermeta'
  | 'options'
  | 'terms'
  | 'termmeta'
  | 'term_taxonomy'
  | 'term_relationships';
export type TableName = WordPressTable | keyof typeof TABLES;
export type Value = string | number | null;

export class Database {
  private constructor(
    private readonly connection: Connection,
    readonly prefix: string,
  ) {}

  static async open(options: ConnectionOptions, prefix: string): Promise<Database> {
    if (!/^\w*$/.test(prefix)) throw new Error(`The table prefix "${prefix}" may hold only letters, digits and "_".`);
    const db = new Database(await createConnection({ ...options, charset: 'utf8mb4', rowsAsArray: true }), prefix);
    // Lenient, as WordPress is: its tables default to zero dates, and a column that a later release adds may have no default.
    await db.query("SET sql_mode = ''");
    return db;
  }

  table(name: TableName): string {
    return this.prefix + name;
  }

  async query(sql: string, values?: unknown[]): Promise<Value[][]> {
    const [rows] = await this.connection.query(sql, values);
    return Array.isArray(rows) ? (rows as Value[][]) : [];
  }

  async value(sql: string, values?: unknown[]): Promise<string | undefined> {
    return (await this.query(sql, values))[0]?.[0]?.toString();
  }

  option(name: string): Promise<string | undefined> {
    return this.value(`SELECT option_value FROM ${this.table('options')} WHERE option_name = ?`, [name]);
  }

  /** Hands out the IDs after the table's highest. */
  async sequence(table: TableName, column: string): Promise<Sequence> {
    return new Sequence(Number((await this.value(`SELECT MAX(${column}) FROM ${this.table(table)}`)) ?? 0));
  }

  /** Rolls back what is not committed. */
  async close(): Promise<void> {
    await this.connection.end().catch(() => this.connection.destroy());
  }
}

export class Sequence {
  constructor(private last = 0) {}

  next(): number {
    return ++this.last;
  }

  skipPast(id: number): void {
    this.last = Math.max(this.last, id);
  }
}
