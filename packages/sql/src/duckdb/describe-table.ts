import { didYouMean, ImkitError, isNumeric, quote, type FieldType } from '@imkit/engine';
import { quoteName } from '../compile/quote-name';
import type { Cell } from '../database';
import type { StoredColumn, StoredTable } from '../stored-table';

/** Field types by DuckDB's names, and whether a column is of that type with no cast. */
const TYPES: readonly [pattern: RegExp, type: FieldType, native: boolean][] = [
  [/^VARCHAR$/, 'string', true],
  [/^BOOLEAN$/, 'boolean', true],
  [/^U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)$/, 'integer', true],
  [/^DOUBLE$/, 'number', true],
  [/^FLOAT$/, 'number', false],
  [/^DATE$/, 'date', true],
  [/^TIMESTAMP$/, 'datetime', true],
  [/^TIMESTAMP_(S|MS|NS)$/, 'datetime', false],
  [/^TIMESTAMP WITH TIME ZONE$/, 'timestamp', true],
];

const TABLES = `
  SELECT table_catalog, table_schema, table_name, current_database(), current_schema()
  FROM information_schema.tables`;

/**
 * Finds a table or a view by its name, which may start with a schema or a database. Only names in
 * the catalog are taken, since DuckDB would read any other as the path of a file.
 */
export async function describeTable(
  name: string,
  run: (sql: string) => Promise<Cell[][]>,
): Promise<StoredTable> {
  const paths = pathsByName(await run(TABLES));
  const path = paths.get(name);
  if (!path) {
    const message = `Unknown table ${quote(name)}.${didYouMean(name, paths.keys())}`;
    throw new ImkitError('UNKNOWN_TABLE', message);
  }
  const [names = [], types = []] = await run(`DESCRIBE ${quoteName(...path)}`);
  return {
    path,
    columns: names.map((column, i) => storedColumn(String(column), String(types[i]))),
  };
}

function pathsByName(columns: readonly Cell[][]): Map<string, string[]> {
  const bare: [string, string[]][] = [];
  const qualified: [string, string[]][] = [];
  for (const row of columns[0]!.keys()) {
    const cells = columns.map((column) => String(column[row]));
    const [database = '', schema = '', table = '', currentDatabase, currentSchema] = cells;
    const path = [database, schema, table];
    qualified.push([path.join('.'), path]);
    if (schema === 'main') qualified.push([`${database}.${table}`, path]);
    if (database !== currentDatabase) continue;
    qualified.push([`${schema}.${table}`, path]);
    if (schema === currentSchema) bare.push([table, path]);
  }
  return new Map([...qualified, ...bare]);
}

/** A column of one of DuckDB's types. */
export function storedColumn(name: string, sqlType: string): StoredColumn {
  const decimal = /^DECIMAL\((\d+),(\d+)\)$/.exec(sqlType);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    return { name, sqlType, type: 'number', native: true, precision, scale };
  }
  const [, item] = /^(.+)\[\d*\]$/.exec(sqlType) ?? [];
  if (item && isNumeric(storedColumn(name, item).type)) {
    return { name, sqlType, type: 'vector', native: false };
  }
  const [, type = 'string', native = false] =
    TYPES.find(([pattern]) => pattern.test(sqlType)) ?? [];
  return { name, sqlType, type, native };
}
