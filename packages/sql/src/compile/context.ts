import type { FieldType } from '@imkit/engine';
import type { StoredColumn } from '../database';
import type { Dialect } from '../dialect';

/** A stored column, with the SQL that names it. */
export interface ColumnReference extends StoredColumn {
  readonly sql: string;
}

/** A table of a statement, under the alias that its columns are read through. */
export interface AliasedTable {
  readonly name: string;
  readonly alias: string;
  /** The table and its alias, as FROM and JOIN take them. */
  readonly sql: string;
  readonly columns: readonly ColumnReference[];
}

/** A join that finds the value of an expression. */
export interface LookUp {
  readonly alias: string;
  readonly join: string;
  readonly value: string;
}

/** What the parts of one statement are compiled in. */
export interface Context {
  readonly dialect: Dialect;
  /** The tables by the name of their join. The scan's own is under `undefined`. */
  readonly tables: ReadonlyMap<string | undefined, AliasedTable>;
  /** Gathers the joins that expressions add after the scan's own, where they may add any. */
  readonly lookUps?: Map<string, LookUp> | undefined;
  /** Binds a value and gives its placeholder, which must then appear in the statement. */
  readonly bind: (text: string) => string;
}

/** A value cast to a database's type. */
export function cast(value: string, sqlType: string): string {
  return `CAST(${value} AS ${sqlType})`;
}

/** Null where a float or a time is NaN or infinite, and otherwise `result`. */
export function ifFinite(
  value: string,
  type: FieldType,
  { dialect }: Context,
  result = value,
): string {
  const isFinite = dialect.isFinite(value, type);
  return isFinite ? `CASE WHEN ${isFinite} THEN ${result} END` : result;
}
