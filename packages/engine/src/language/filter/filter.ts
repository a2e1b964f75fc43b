import type { Granularity } from '../time/granularity';
import type { Value } from '../value/value';

/** Every operation that a filter can have. */
export const OPERATIONS = [
  'IN',
  'NOT IN',
  'EQUAL',
  'EQUALI',
  'LIKE',
  'LIKEI',
  'CONTAINS',
  'GT',
  'GE',
  'LT',
  'LE',
  'BETWEEN',
  'GE,LE',
  'GE,LT',
  'GT,LE',
  'GT,LT',
  'RELATIVE',
] as const;

/** How a filter compares a field with its values. */
export type Operation = (typeof OPERATIONS)[number];

/** Symbolic aliases of operations. */
export const SYMBOLS = { '=': 'EQUAL', '>': 'GT', '>=': 'GE', '<': 'LT', '<=': 'LE' } as const;

/** A filter's display metadata. It does not change which values the filter accepts. */
export interface FilterDisplay {
  /** The field's display name, which also matches the filter to fields of other sources. */
  readonly label?: string | undefined;
  /** The unit in which a time range is shown. */
  readonly granularity?: Granularity | undefined;
  /** Displays a time range as only its first unit, such as "Feb 2022". */
  readonly oneTimeUnit?: boolean | undefined;
}

/**
 * A test on one field, as plain JSON. A range operation takes its values in pairs and keeps rows in
 * any of the ranges: `GE,LT` with `[0, 10, 20, 30]` keeps 0 to 10 and 20 to 30. A null after the
 * pairs also keeps rows with no value.
 */
export interface Filter extends FilterDisplay {
  readonly field: string;
  readonly operation: Operation;
  readonly values: readonly Value[];
  /** How a list field is tested. See `ListMatch`. */
  readonly match?: ListMatch | undefined;
}

/**
 * How a filter tests a list field. By default a row passes if `any` element does, and `NOT IN` drops
 * the rows that `IN` keeps. With `all`, `IN` keeps the rows that have every value. With `element`,
 * each element is tested alone, so that a group by the field lists only those that pass.
 */
export type ListMatch = 'any' | 'all' | 'element';

/** The types accepted as a filter's value. */
export type ValueInput = Value | Date | bigint;

/**
 * A filter in any accepted form. The operation defaults to `IN`, and may be a symbol such as `>=`.
 */
export interface FilterInput extends FilterDisplay {
  readonly field: string;
  readonly operation?: Operation | keyof typeof SYMBOLS | undefined;
  readonly values: readonly ValueInput[];
  readonly match?: ListMatch | undefined;
}

/** Whether an operation has both a lower and an upper bound. */
export function isRange(operation: Operation): boolean {
  return operation === 'BETWEEN' || operation.includes(',');
}

/** Whether an operation matches text rather than comparing values. */
export function isTextMatch(operation: Operation): boolean {
  return ['EQUALI', 'LIKE', 'LIKEI', 'CONTAINS'].includes(operation);
}

/** The `[start, end]` pairs of a range filter, without the null that may follow them. */
export function rangesOf(filter: Filter): [NonNullable<Value>, NonNullable<Value>][] {
  const ends = filter.values.filter((value) => value !== null);
  return ends.filter((_, i) => i % 2 === 1).map((end, i) => [ends[2 * i]!, end]);
}
