import { isNumeric, type FieldType } from '@imkit/engine';
import type { ResultCell, Statement } from '../database';
import { findTable } from '../remote/find-table';
import type { StoredColumn, StoredTable } from '../stored-table';

/** Maps PostgreSQL types to field types. `native` means that the column needs no cast. */
const TYPES: readonly [pattern: RegExp, type: FieldType, native: boolean][] = [
  [/^(text|character varying(\(\d+\))?)$/, 'string', true],
  [/^boolean$/, 'boolean', true],
  [/^(smallint|integer|bigint)$/, 'integer', true],
  [/^double precision$/, 'number', true],
  [/^(real|numeric(\(.*\))?)$/, 'number', false],
  [/^date$/, 'date', true],
  [/^timestamp(\(\d\))? without time zone$/, 'datetime', true],
  [/^timestamp(\(\d\))? with time zone$/, 'timestamp', true],
];

// information_schema would leave out materialized views.
const TABLES = `
  SELECT nspname, relname, pg_table_is_visible(c.oid)
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^(pg_|information_schema$)'
    AND has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(c.oid, 'SELECT')`;

// The recursion resolves a domain to its base type, which may be another domain.
const COLUMNS = `
  WITH RECURSIVE columns AS (
    SELECT attnum, attname, attcollation, atttypid AS type, atttypmod AS modifier
    FROM pg_attribute
    WHERE attrelid = to_regclass(format('%I.%I', $1::text, $2::text)) AND attnum > 0
      AND NOT attisdropped AND has_column_privilege(attrelid, attnum, 'SELECT')
    UNION ALL
    SELECT attnum, attname, attcollation, typbasetype, typtypmod
    FROM columns JOIN pg_type t ON t.oid = type AND typtype = 'd')
  SELECT attname, format_type(type, modifier), collisdeterministic
  FROM columns JOIN pg_type t ON t.oid = type AND typtype <> 'd'
    LEFT JOIN pg_collation c ON c.oid = attcollation
  ORDER BY attnum`;

/**
 * Describes a table or a view, found on the search path or as `schema.table`. Only columns that the
 * role may read are listed.
 */
export async function describeTable(
  name: string,
  run: (statement: Statement) => Promise<ResultCell[][]>,
): Promise<StoredTable> {
  const [schemas = [], tables = [], visible = []] = await run({ sql: TABLES, parameters: [] });
  const catalog = schemas.map((schema, i) => ({
    schema: String(schema),
    table: String(tables[i]),
    isVisible: visible[i] === true,
  }));
  const path = findTable(name, catalog);
  const [names = [], types = [], exact = []] = await run({ sql: COLUMNS, parameters: path });
  const columns = names.map((each, i) => {
    const column = storedColumn(String(each), String(types[i]));
    return { ...column, equalsExactly: column.native && exact[i] === true };
  });
  return { path, columns };
}

function storedColumn(name: string, sqlType: string): StoredColumn {
  const decimal = /^numeric\((\d+),(\d+)\)$/.exec(sqlType);
  if (decimal) {
    const [precision, scale] = decimal.slice(1).map(Number);
    const column = { name, sqlType, native: true, mayBeNaN: true };
    return scale ? { ...column, type: 'number', precision, scale } : { ...column, type: 'integer' };
  }
  const [, item] = /^(.+)\[\]$/.exec(sqlType) ?? [];
  if (item && isNumeric(storedColumn(name, item).type)) {
    return {
      name,
      sqlType,
      type: 'vector',
      native: false,
      isFloat32: storedColumn(name, item).isFloat32,
    };
  }
  const [, type = 'string', native = false] =
    TYPES.find(([pattern]) => pattern.test(sqlType)) ?? [];
  return { name, sqlType, type, native, isFloat32: sqlType === 'real' };
}
