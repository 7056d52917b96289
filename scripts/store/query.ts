import { createConnection } from 'mysql2/promise';
import { dbOptions, layout, type StoreInfo } from './layout.ts';

/** Runs one statement in a store's database. Dates and decimals come back as strings. */
export async function query<Row>(store: StoreInfo, sql: string, params: unknown[] = []): Promise<Row[]> {
  const db = await createConnection({ ...dbOptions(layout(store.name)), dateStrings: true });
  try {
    return (await db.query(sql, params))[0] as Row[];
  } finally {
    await db.end();
  }
}
