import { isTime, type FieldType, type TableColumn, type VirtualTable } from '@imkit/engine';
import type { DialectContext } from '../dialect';
import type { StoredTable } from '../stored-table';
import { cast, type AliasedTable, type Context } from './context';
import { usableNames } from './quote-name';

/** A table of the database. */
export function namedTable(
  { path, columns, select }: StoredTable,
  alias: string,
  { dialect, bind }: Context,
): AliasedTable {
  const rows = select ? `(${select(bind)})` : dialect.quoteName(...path);
  return {
    name: path.at(-1)!,
    alias,
    sql: `${rows} AS ${dialect.quoteName(alias)}`,
    columns: columns.map((column) => ({
      ...column,
      sql: dialect.quoteName(alias, column.storedAs ?? column.name),
    })),
  };
}

/** The result of a SELECT as a table. It gives its columns these names, and each is `storable`. */
export function derivedTable(
  select: string,
  names: readonly string[],
  columns: readonly TableColumn[],
  alias: string,
  { dialect }: Context,
): AliasedTable {
  return {
    name: alias,
    alias,
    sql: `(${select}) AS ${dialect.quoteName(alias)}`,
    columns: columns.map(({ name, type }, i) => ({
      name,
      type,
      sqlType: dialect.types[type],
      native: true,
      sql: dialect.quoteName(alias, names[i]!),
    })),
  };
}

/** The same table, with columns that a left join can set to null. */
export function nullableTable(table: AliasedTable, context: Context): AliasedTable {
  const { dialect } = context;
  const { nullable } = dialect;
  if (!nullable) return table;
  const names = usableNames(table.columns.map(({ name }) => name));
  const values = table.columns.map((column, i) => {
    const value = nullable(column.native ? column.sql : dialect.read(column, context));
    return `${value} AS ${dialect.quoteName(names[i]!)}`;
  });
  const select = `SELECT ${values.join(', ') || '1'} FROM ${table.sql}`;
  const { sql, columns } = derivedTable(select, names, table.columns, table.alias, context);
  // A column that was only passed on is still stored as it was.
  const kept = table.columns.map((column, i) =>
    column.native ? { ...column, sql: columns[i]!.sql } : columns[i]!,
  );
  return { ...table, sql, columns: kept };
}

/** The value of an expression, as a stored column of its type would hold it. */
export function storable(value: string, type: FieldType, { dialect }: DialectContext): string {
  if (!isTime(type)) return value;
  const time = cast(value, dialect.types[type]);
  return type === 'timestamp' ? dialect.instantOfTime(time) : time;
}

/** A table of a scan's own values. */
export function virtualTable(
  { columns }: VirtualTable,
  alias: string,
  context: Context,
): AliasedTable {
  const names = usableNames(columns.map(({ name }) => name));
  const named = columns.map((column, i) => ({ ...column, name: names[i]! }));
  const select = named.length > 0 ? context.dialect.listed(named, context) : 'SELECT 1 WHERE 1 = 0';
  return derivedTable(select, names, columns, alias, context);
}
