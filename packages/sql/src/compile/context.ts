import type { CaseExpression, ColumnExpression, FieldType, Test } from '@imkit/engine';
import type { DialectContext } from '../dialect';
import type { ColumnReference } from '../stored-table';

/** A test of equality or order. */
export type ValueTest = Exclude<Test, { kind: 'like' }>;

/** A table in a statement, with the alias that qualifies its columns. */
export interface AliasedTable {
  readonly name: string;
  readonly alias: string;
  /** The table and its alias, as written after FROM or JOIN. */
  readonly sql: string;
  readonly columns: readonly ColumnReference[];
}

/** A join to a mapping table that replaces a large CASE, and the SQL for the mapped value. */
export interface LookupJoin {
  readonly alias: string;
  readonly join: string;
  readonly value: string;
}

/** The state shared by the functions that compile one SELECT. */
export interface CompileContext extends DialectContext {
  /** The tables by join name. The scan's main table has the key `undefined`. */
  readonly tables: ReadonlyMap<string | undefined, AliasedTable>;
  /**
   * Collects the lookup joins, which follow the scan's own joins. Undefined where none can be
   * added, as in a join condition.
   */
  readonly lookupJoins?: Map<string, LookupJoin> | undefined;
  /** How many lists of values the whole statement has so far, of those that may become joins. */
  readonly planned: { lists: number };
  /**
   * Compiles a CASE expression. The expression compiler is given this function, because a CASE
   * holds conditions, and the condition compiler is itself built on the expression compiler.
   */
  readonly compileCase: (expression: CaseExpression, context: CompileContext) => string;
  /** Gives the column that a list is read as. It is passed in for the same reason. */
  readonly listColumn: (expression: ColumnExpression, context: CompileContext) => ColumnReference;
  /** The join that repeats rows for the elements of lists, which follows the scan's own joins. */
  readonly elementJoin?: string | undefined;
}

/** SQL that casts a value to a database type. */
export function cast(value: string, sqlType: string): string {
  return `CAST(${value} AS ${sqlType})`;
}

/** SQL that is `result` where a float or a time is finite, and null where it is NaN or infinite. */
export function ifFinite(
  value: string,
  type: FieldType,
  { dialect }: CompileContext,
  result = value,
): string {
  const isFinite = dialect.isFinite(value, type);
  return isFinite ? `CASE WHEN ${isFinite} THEN ${result} END` : result;
}
