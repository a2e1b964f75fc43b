import { didYouMean, ImkitError, quote, type FieldType } from '@imkit/engine';
import { quoteName } from '../compile/quote-name';
import type { ResultCell } from '../database';
import { vectorColumn, type StoredColumn, type StoredTable } from '../stored-table';

/** Maps DuckDB types to field types. `native` means that the column needs no cast. */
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
 * Describes a table or a view, whose name may be qualified by a schema or a database. Only names in
 * the catalog are accepted, since DuckDB would treat any other as a file path.
 */
export async function describeTable(
  name: string,
  run: (sql: string) => Promise<ResultCell[][]>,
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

function pathsByName(columns: readonly ResultCell[][]): Map<string, string[]> {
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

/** Describes a column, given the name of its DuckDB type. */
export function storedColumn(name: string, sqlType: string): StoredColumn {
  const decimal = /^DECIMAL\((\d+),(\d+)\)$/.exec(sqlType);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    return { name, sqlType, type: 'number', native: true, precision, scale };
  }
  const [, item] = /^(.+)\[\d*\]$/.exec(sqlType) ?? [];
  const vector = item && vectorColumn(sqlType, storedColumn(name, item));
  if (vector) return vector;
  const [, type = 'string', native = false] =
    TYPES.find(([pattern]) => pattern.test(sqlType)) ?? [];
  return { name, sqlType, type, native, isFloat32: sqlType === 'FLOAT' };
}
