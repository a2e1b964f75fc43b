import { isTime, type FieldType, type TableColumn, type VirtualTable } from '@imkit/engine';
import type { DialectContext } from '../dialect';
import type { ColumnReference, StoredTable } from '../stored-table';
import { cast, type AliasedTable, type CompileContext } from './context';
import { uniqueIdentifiers } from './quote-name';

/** A stored table or view, under an alias. */
export function namedTable(
  { path, columns, select, modifier }: StoredTable,
  alias: string,
  { dialect, bind }: CompileContext,
): AliasedTable {
  const rows = select ? `(${select(bind)})` : dialect.quoteName(...path);
  return {
    name: path.at(-1)!,
    alias,
    sql: `${rows} AS ${dialect.quoteName(alias)}${modifier ? ` ${modifier}` : ''}`,
    columns: columns.map((column) => ({
      ...column,
      sql: dialect.quoteName(alias, column.storedAs ?? column.name),
    })),
  };
}

/**
 * A SELECT as an aliased table. `names` are its output names, and each output must be in the form
 * that `toStoredForm` gives.
 */
export function derivedTable(
  select: string,
  names: readonly string[],
  columns: readonly TableColumn[],
  alias: string,
  { dialect }: CompileContext,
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

/** Makes a table's columns nullable, for dialects whose left joins need that. */
export function nullableTable(table: AliasedTable, context: CompileContext): AliasedTable {
  const { dialect } = context;
  const { nullable } = dialect;
  if (!nullable) return table;
  const names = uniqueIdentifiers(table.columns.map(({ name }) => name));
  // These pass through unconverted, so they keep their stored types.
  const isKept = ({ native, sqlType }: ColumnReference): boolean => native || sqlType === 'UUID';
  const values = table.columns.map((column, i) => {
    const value = nullable(isKept(column) ? column.sql : dialect.readStored(column, context));
    return `${value} AS ${dialect.quoteName(names[i]!)}`;
  });
  const select = `SELECT ${values.join(', ') || '1'} FROM ${table.sql}`;
  const { sql, columns } = derivedTable(select, names, table.columns, table.alias, context);
  const kept = table.columns.map((column, i) =>
    isKept(column) ? { ...column, sql: columns[i]!.sql } : columns[i]!,
  );
  return { ...table, sql, columns: kept };
}

/** Converts a compiled expression to the form in which a column of its type is stored. */
export function toStoredForm(value: string, type: FieldType, { dialect }: DialectContext): string {
  if (!isTime(type)) return value;
  const time = cast(value, dialect.types[type]);
  return type === 'timestamp' ? dialect.instantOfTime(time) : time;
}

/** A table whose values are listed in the scan itself. */
export function virtualTable(
  { columns }: VirtualTable,
  alias: string,
  context: CompileContext,
): AliasedTable {
  const names = uniqueIdentifiers(columns.map(({ name }) => name));
  const named = columns.map((column, i) => ({ ...column, name: names[i]! }));
  const select =
    named.length > 0 ? context.dialect.selectValues(named, context) : 'SELECT 1 WHERE 1 = 0';
  return derivedTable(select, names, columns, alias, context);
}
