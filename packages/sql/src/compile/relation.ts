import { isTime, type FieldType, type TableColumn, type VirtualTable } from '@imkit/engine';
import type { StoredTable } from '../database';
import { cast, type AliasedTable, type Context } from './context';
import { quoteName, usableNames } from './quote-name';

/** A table of the database. */
export function namedTable({ path, columns }: StoredTable, alias: string): AliasedTable {
  return {
    name: path.at(-1)!,
    alias,
    sql: `${quoteName(...path)} AS ${quoteName(alias)}`,
    columns: columns.map((column) => ({ ...column, sql: quoteName(alias, column.name) })),
  };
}

/** The result of a SELECT as a table. Each of its columns must be `storable`. */
export function derivedTable(
  select: string,
  columns: readonly TableColumn[],
  alias: string,
  { dialect }: Context,
): AliasedTable {
  const names = usableNames(columns.map(({ name }) => name));
  const header = names.length > 0 ? ` (${names.map((name) => quoteName(name)).join(', ')})` : '';
  return {
    name: alias,
    alias,
    sql: `(${select}) AS ${quoteName(alias)}${header}`,
    columns: columns.map(({ name, type }, i) => ({
      name,
      type,
      sqlType: dialect.types[type],
      native: true,
      sql: quoteName(alias, names[i]!),
    })),
  };
}

/** The value of an expression, as a stored column of its type would hold it. */
export function storable(value: string, type: FieldType, { dialect }: Context): string {
  if (!isTime(type)) return value;
  const time = cast(value, dialect.types[type]);
  return type === 'timestamp' ? dialect.instantOfTime(time) : time;
}

/** A table of a scan's own values. Each column is bound as one list, however long it is. */
export function virtualTable(
  { columns }: VirtualTable,
  alias: string,
  context: Context,
): AliasedTable {
  const { dialect, bind } = context;
  const lists = columns.map(({ type, values }) => {
    const texts = values.map((value) => (value === null ? null : String(value)));
    const text = dialect.unnest(texts, bind);
    if (isTime(type)) return storable(dialect.timeOfEpoch(cast(text, 'BIGINT')), type, context);
    // A join on the widest integers would have to widen every key of its other side.
    const isNarrow = type === 'integer' && values.every((value) => typeof value !== 'string');
    return cast(text, isNarrow ? 'BIGINT' : dialect.types[type]);
  });
  const select = `SELECT ${lists.join(', ') || 'NULL WHERE FALSE'}`;
  return derivedTable(select, columns, alias, context);
}
