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

/** The symbols that stand for operations. */
export const SYMBOLS = { '=': 'EQUAL', '>': 'GT', '>=': 'GE', '<': 'LT', '<=': 'LE' } as const;

/** What a filter says about itself for people and for other sources. It selects no rows. */
export interface FilterDisplay {
  /** The field's label, by which the filter reaches other sources. */
  readonly label?: string | undefined;
  /** The unit in which a time range is shown. */
  readonly granularity?: Granularity | undefined;
  /** Shows a time range as its first unit alone, such as "Feb 2022". */
  readonly oneTimeUnit?: boolean | undefined;
}

/**
 * A test on one field, as plain JSON. An operation with two ends takes its values in pairs and
 * keeps rows in any of those ranges; a null after the pairs keeps rows with no value too.
 */
export interface Filter extends FilterDisplay {
  readonly field: string;
  readonly operation: Operation;
  readonly values: readonly Value[];
}

/** What a filter's value can be written as. */
export type ValueInput = Value | Date | bigint;

/** A filter as it can be written. The operation defaults to `IN`. */
export interface FilterInput extends FilterDisplay {
  readonly field: string;
  readonly operation?: Operation | keyof typeof SYMBOLS | undefined;
  readonly values: readonly ValueInput[];
}

/** Whether an operation has two ends. */
export function isRange(operation: Operation): boolean {
  return operation === 'BETWEEN' || operation.includes(',');
}

/** Whether an operation matches text rather than comparing values. */
export function isTextMatch(operation: Operation): boolean {
  return ['EQUALI', 'LIKE', 'LIKEI', 'CONTAINS'].includes(operation);
}

/** The ranges of a filter with two ends, without the null that may follow them. */
export function rangesOf(filter: Filter): [NonNullable<Value>, NonNullable<Value>][] {
  const ends = filter.values.filter((value) => value !== null);
  return ends.filter((_, i) => i % 2 === 1).map((end, i) => [ends[2 * i]!, end]);
}
