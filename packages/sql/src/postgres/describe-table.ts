import type { ResultCell, Statement } from '../database';
import { findTable } from '../remote/find-table';
import type { StoredColumn, StoredTable } from '../stored-table';
import { storedColumn } from './columns';

// information_schema would leave out materialized views.
const TABLES = `
  SELECT nspname, relname, pg_table_is_visible(c.oid)
  FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^(pg_|information_schema$)'
    AND has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(c.oid, 'SELECT')`;

/** Whether a row of pg_collation or pg_database sorts by code point. Their columns vary by version. */
const sortsByCodePoint = (row: string, prefix: string, provider: string): string => `
  CASE coalesce(to_jsonb(${row}) ->> '${provider}', 'c')
    WHEN 'b' THEN true WHEN 'c' THEN ${prefix}collate IN ('C', 'POSIX') END`;

// The recursion resolves a domain to its base type, which may be another domain. An index's option
// has a bit for DESC and one for NULLS FIRST. A view or a partition may have indexes out of sight.
const COLUMNS = `
  WITH RECURSIVE columns AS (
    SELECT attrelid, attnum, attname, attnotnull, attcollation, atttypid AS type, atttypmod AS modifier
    FROM pg_attribute
    WHERE attrelid = to_regclass(format('%I.%I', $1::text, $2::text)) AND attnum > 0
      AND NOT attisdropped AND has_column_privilege(attrelid, attnum, 'SELECT')
    UNION ALL
    SELECT attrelid, attnum, attname, attnotnull, attcollation, typbasetype, typtypmod
    FROM columns JOIN pg_type t ON t.oid = type AND typtype = 'd')
  SELECT json_build_object(
    'name', attname,
    'sqlType', format_type(type, modifier),
    'isNotNull', attnotnull AND relkind <> 'f',
    'isUnique', (relkind = 'p' OR NOT relhassubclass) AND EXISTS (SELECT FROM pg_index
      WHERE indrelid = attrelid AND indisunique AND indisvalid AND indpred IS NULL
        AND indnkeyatts = 1 AND indkey[0] = attnum),
    'equalsExactly', collisdeterministic,
    'collation', CASE WHEN has_schema_privilege(collnamespace, 'USAGE')
      THEN format('%s.%I', collnamespace::regnamespace, collname) END,
    'sortsExactly', CASE collprovider
      WHEN 'd' THEN (SELECT ${sortsByCodePoint('d', 'dat', 'datlocprovider')}
        FROM pg_database d WHERE datname = current_database())
      ELSE ${sortsByCodePoint('c', 'coll', 'collprovider')} END,
    'customType', CASE WHEN (typtype = 'e' OR typname = 'citext') AND has_schema_privilege(typnamespace, 'USAGE')
      THEN format('%s.%I', typnamespace::regnamespace, typname) END,
    'labels', CASE typtype WHEN 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = type) END,
    'moneyScale', CASE typname WHEN 'money' THEN scale(0::money::numeric) END,
    'hidesIndexes', relkind IN ('v', 'p') OR relhassubclass,
    'sortsNullsLow', (SELECT bool_and(option IN (1, 2))
      FROM pg_index, unnest(indkey::int2[], indoption::int2[]) AS keys (key, option)
      WHERE indrelid = attrelid AND key = attnum))
  FROM columns JOIN pg_type t ON t.oid = type AND typtype <> 'd'
    JOIN pg_class r ON r.oid = attrelid
    LEFT JOIN pg_collation c ON c.oid = attcollation
  ORDER BY attnum`;

/** A row of `COLUMNS`. */
interface CatalogColumn {
  readonly name: string;
  readonly sqlType: string;
  readonly isNotNull: boolean;
  readonly isUnique: boolean;
  readonly equalsExactly: boolean | null;
  readonly collation: string | null;
  readonly sortsExactly: boolean | null;
  readonly customType: string | null;
  readonly labels: string[] | null;
  readonly moneyScale: number | null;
  readonly hidesIndexes: boolean;
  /** Null if no index has the column. */
  readonly sortsNullsLow: boolean | null;
}

/** MONEY is a 64-bit count of its smallest unit, and so holds every number of this many digits. */
const MONEY_DIGITS = 18;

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
  const [rows = []] = await run({ sql: COLUMNS, parameters: path });
  return { path, columns: rows.map((row) => columnOf(JSON.parse(String(row)) as CatalogColumn)) };
}

function columnOf(entry: CatalogColumn): StoredColumn {
  const { name, sqlType, moneyScale } = entry;
  const column: StoredColumn =
    moneyScale === null
      ? storedColumn(name, sqlType)
      : { name, sqlType, type: 'number', native: true, precision: MONEY_DIGITS, scale: moneyScale };
  return {
    ...column,
    isNotNull: entry.isNotNull,
    // Distinct times and decimals may be read as one value.
    isUnique: entry.isUnique && ['string', 'integer', 'date'].includes(column.type),
    equalsExactly:
      entry.equalsExactly === true && (column.native || /^(character|bpchar)[^[]*$/.test(sqlType)),
    collation: entry.collation ?? undefined,
    sortsExactly: sqlType === 'uuid' || (column.native && entry.sortsExactly === true),
    customType: entry.customType ?? undefined,
    labels: entry.labels ?? undefined,
    mayBeIndexed: entry.hidesIndexes || entry.sortsNullsLow !== null,
    sortsNullsLow: entry.sortsNullsLow === true,
  };
}
