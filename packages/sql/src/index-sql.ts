import type { Comparison, Test } from '@imkit/engine';
import type { ColumnReference } from './stored-table';

/** Binds a value as text, or with `sqlType` as a value that the database parses as that type. */
export type Bind = (text: string, sqlType?: string) => string;

/** A condition on a bare column. Unless it is exact, it also holds for rows that do not match. */
export interface StoredCondition {
  readonly sql: string;
  readonly isExact: boolean;
}

/** One side of a join's equality. */
export interface JoinKey {
  /** The stored column, if the key is only that. */
  readonly column: ColumnReference | undefined;
  /** Compiles the key's value. */
  readonly value: () => string;
}

/** The least or greatest value of a column, in a SELECT whose rows must also meet `condition`. */
export interface Extreme {
  readonly sql: string;
  readonly condition?: string | undefined;
}

/** A SELECT of which only the first `count` rows are wanted, sorted first by `column`. */
export interface FirstRows {
  readonly column: ColumnReference;
  readonly desc: boolean;
  readonly count: bigint;
  /** Writes the SELECT with one more condition, and with other outputs if they are given. */
  readonly select: (condition: string, outputs?: string) => string;
}

/**
 * SQL on bare columns, which an index, a partition key or a sort key can serve. Where a member is
 * absent or gives undefined, the compiler reads the column as its field type instead.
 */
export interface IndexSql {
  /** Whether a column that is read as text holds one of some values. */
  readonly storedIn?: (
    column: ColumnReference,
    values: readonly string[],
    bind: Bind,
  ) => StoredCondition | undefined;
  /** Compares a column that is read as text with a value, by code point. */
  readonly storedCompare?: (
    column: ColumnReference,
    comparison: Comparison,
    value: string,
    bind: Bind,
  ) => string | undefined;
  /**
   * A condition that holds for every row that passes a test of any kind, and may hold for others.
   * It suits a database that reads most columns through functions.
   */
  readonly storedSuperset?: (column: ColumnReference, test: Test) => string | undefined;
  /** Whether a column is read as null, as NaN and infinities are too. */
  readonly storedIsNull?: (column: ColumnReference) => string | undefined;
  /** The equality of two join keys. */
  readonly storedEquals?: (left: JoinKey, right: JoinKey) => StoredCondition | undefined;
  /** A literal to compare with a decimal column, given its digits. */
  readonly decimalLiteral?: (digits: string, column: ColumnReference, bind: Bind) => string;
  /** Marks a condition that drops few of the rows that an inexact one has kept, for the planner. */
  readonly recheck?: (condition: string) => string;
  /** An ORDER BY term that sorts as the column's values do, with nulls last. It may tie more rows. */
  readonly sortTerm?: (column: ColumnReference, desc: boolean) => string | undefined;
  /** A SELECT that has all of the first rows and few others, for a column with no `sortTerm`. */
  readonly firstRows?: (rows: FirstRows) => string | undefined;
  /** Aggregates the bare column. `read` reads a stored value as the column's field type. */
  readonly extreme?: (
    column: ColumnReference,
    end: 'min' | 'max',
    read: (stored: string) => string,
  ) => Extreme | undefined;
}
