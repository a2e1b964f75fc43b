import type { ResultCell, Statement } from '../database';
import { findTable } from '../remote/find-table';
import type { StoredTable } from '../stored-table';
import { storedColumn } from './columns';
import { textLiteral } from './escape';

const SYSTEM_DATABASES = "'mysql', 'information_schema', 'performance_schema', 'sys'";

/** Matches what could be the database in `database.table`. The catalog holds no other characters. */
const QUALIFIER = /^[^.\0\u{10000}-\u{10FFFF}]+(?=\.)/u;

/**
 * Describes a table or a view, found in the connection's database or as `database.table`. Only
 * columns that the user may read are listed.
 */
export async function describeTable(
  name: string,
  run: (statement: Statement) => Promise<ResultCell[][]>,
): Promise<StoredTable> {
  const select = (sql: string): Promise<ResultCell[][]> => run({ sql, parameters: [] });
  // Each database is asked for by name, since listing all the tables of a large server is slow.
  const databases = ['DATABASE()', ...(QUALIFIER.exec(name) ?? []).map(textLiteral)];
  const listings = databases.map(
    (database) => `
      SELECT TABLE_SCHEMA, TABLE_NAME, DATABASE() FROM information_schema.TABLES
      WHERE TABLE_SCHEMA = ${database} AND TABLE_SCHEMA NOT IN (${SYSTEM_DATABASES})`,
  );
  const [schemas = [], tables = [], current = []] = await select(listings.join(' UNION ALL'));
  const catalog = schemas.map((schema, i) => ({
    schema: String(schema),
    table: String(tables[i]),
    isVisible: schema === current[i],
  }));
  const path = findTable(name, catalog);

  const ofTable = `TABLE_SCHEMA = ${textLiteral(path[0])} AND TABLE_NAME = ${textLiteral(path[1])}`;
  const [names = [], types = [], collations = [], indexed = []] = await select(`
    SELECT COLUMN_NAME, COLUMN_TYPE, COLLATION_NAME,
      COLUMN_NAME IN (SELECT COLUMN_NAME FROM information_schema.STATISTICS WHERE ${ofTable})
        OR EXISTS (SELECT 1 FROM information_schema.VIEWS WHERE ${ofTable})
    FROM information_schema.COLUMNS
    WHERE ${ofTable} AND find_in_set('select', PRIVILEGES)
    ORDER BY ORDINAL_POSITION`);
  const columns = names.map((each, i) => ({
    ...storedColumn(String(each), String(types[i]), collations[i]?.toString()),
    mayBeIndexed: indexed[i] === 1,
  }));
  return { path, columns };
}
