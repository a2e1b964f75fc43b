import type { CaseExpression, FieldType } from '@imkit/engine';
import type { DialectContext } from '../dialect';
import type { ColumnReference } from '../stored-table';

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
export interface Context extends DialectContext {
  /** The tables by the name of their join. The scan's own is under `undefined`. */
  readonly tables: ReadonlyMap<string | undefined, AliasedTable>;
  /** Gathers the joins that expressions add after the scan's own, where they may add any. */
  readonly lookUps?: Map<string, LookUp> | undefined;
  /**
   * Compiles a CASE expression. The expression compiler is given this function, because a CASE
   * holds conditions, and the condition compiler is itself built on the expression compiler.
   */
  readonly compileCase: (expression: CaseExpression, context: Context) => string;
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
