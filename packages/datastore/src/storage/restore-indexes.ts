import { quoteName } from '@imkit/sql';
import type { Catalog } from './catalog';
import type { Session } from './session';
import { DATABASE, StoreTable } from './store-table';

/**
 * Drops every index after a crash. DuckDB 1.5 replays its log into an index only on first use, and
 * a checkpoint before that loses those changes, so lookups would miss committed rows.
 */
export async function dropIndexes(session: Session): Promise<void> {
  await session.atomically(async () => {
    for (const index of await listIndexes(session)) await session.run(`DROP INDEX ${index}`);
  });
}

/** Builds the indexes that a catalog lists and the database lacks. */
export async function restoreIndexes(session: Session, catalog: Catalog): Promise<void> {
  const present = await listIndexes(session);
  for (const { id } of catalog.branches) {
    for (const store of catalog.stores)
      await new StoreTable(store, id).createIndexes(session, present);
  }
}

async function listIndexes(session: Session): Promise<string[]> {
  const rows = await session.rows(
    `SELECT schema_name, index_name FROM duckdb_indexes() WHERE database_name = '${DATABASE}'`,
  );
  return rows.map((names) => quoteName(DATABASE, ...names.map(String)));
}
