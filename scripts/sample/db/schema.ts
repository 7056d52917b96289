import { words } from '../text.ts';
import type { Database } from './database.ts';
import { TABLES, type Table } from './tables.ts';

const quoteNames = (text: string): string => text.replace(/[a-z]\w*/g, '`$&`');

function index(kind: string, key: string): string {
  const [name = '', columns = key] = key.split(': ');
  return `${kind} ${quoteNames(name.replace(/\(\d+\)/, ''))} (${quoteNames(columns)})`;
}

export function createTable(name: string, table: Table, collation: string): string {
  const columns = Object.entries(table.columns).flatMap(([names, type]) =>
    words(names).map((column) => ({ column, type })),
  );
  const parts = [
    ...columns.map(({ column, type }) => `\`${column}\` ${type}`),
    `PRIMARY KEY (${quoteNames(table.primary ?? columns[0]?.column ?? '')})`,
    ...(table.unique ?? []).map((key) => index('UNIQUE KEY', key)),
    ...(table.keys ?? []).map((key) => index('KEY', key)),
  ];
  return `CREATE TABLE IF NOT EXISTS \`${name}\` (${parts.join(', ')}) COLLATE ${collation}`;
}

/** Tables that WooCommerce has made stay as they are. */
export async function createMissingTables(db: Database): Promise<void> {
  const collation = await db.value(
    'SELECT table_collation FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = ?',
    [db.table('posts')],
  );
  if (collation === undefined) throw new Error(`WordPress is not installed: there is no table ${db.table('posts')}.`);
  for (const [name, table] of Object.entries(TABLES)) await db.query(createTable(db.prefix + name, table, collation));
}
