import type { ResultCell } from '../database';
import { findTable } from '../remote/find-table';
import type { StoredTable } from '../stored-table';
import { storedColumn } from './columns';
import { textLiteral } from './escape';
import { needsFinal } from './needs-final';

const TABLES = `
  SELECT database AS _0, name AS _1, database = currentDatabase() AS _2 FROM system.tables
  WHERE lower(database) NOT IN ('system', 'information_schema')`;

/** Describes a table or a view. Its name is in the current database, or is `database.table`. */
export async function describeTable(
  name: string,
  fetchRows: (sql: string) => Promise<ResultCell[][]>,
): Promise<StoredTable> {
  const catalog = (await fetchRows(TABLES)).map(([schema, table, isVisible]) => ({
    schema: String(schema),
    table: String(table),
    isVisible: Boolean(isVisible),
  }));
  const path = findTable(name, catalog);
  const rows = await fetchRows(`
    SELECT name AS _0, type AS _1 FROM system.columns
    WHERE database = ${textLiteral(path[0])} AND table = ${textLiteral(path[1])}
      AND default_kind != 'EPHEMERAL'`);
  const columns = rows.map(([each, type]) => storedColumn(String(each), String(type)));
  return { path, columns, modifier: (await needsFinal(path, fetchRows)) ? 'FINAL' : undefined };
}
