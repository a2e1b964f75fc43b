import type { Bucket } from '../language/group/bucket';
import type { TimePart } from '../language/time/time-part';
import type { Operator } from '../language/value/arithmetic';
import type { Comparison } from '../language/value/compare';
import type { FieldType, Value } from '../language/value/value';

/** A column, read as `type`. Times are cut to milliseconds; NaN and infinities read as null. */
export interface ColumnExpression {
  readonly kind: 'column';
  readonly type: FieldType;
  readonly name: string;
  /** The join that the column comes through. Absent for the scan's own table. */
  readonly join?: string | undefined;
  /** The digits after the point of a decimal column, whose sums are exact. */
  readonly scale?: number | undefined;
  /**
   * The zone in which an instant is read as a `date` or `datetime`, or a local time as a
   * `timestamp`. The default is UTC.
   */
  readonly timeZone?: string | undefined;
  /** Reads the column as a list. Only a provider that `readsLists` is sent this. */
  readonly list?: ListReading | undefined;
}

/**
 * How a column of lists is read. A list is an array, or the JSON text of one. Its null elements are
 * skipped, and a list with no others has the one element null.
 */
export interface ListReading {
  /** The type with which the provider describes the column. */
  readonly type: FieldType;
  /**
   * `each` repeats a row for its elements, but only once for each distinct value of the scan's
   * groups and of the elements that it aggregates. `whole` gives the list as JSON text. A condition,
   * whose only column is `element`, gives whether any element meets it.
   */
  readonly read: 'each' | 'whole' | Condition;
}

/** The start of the bucket that holds a value. */
export interface BucketExpression {
  readonly kind: 'bucket';
  readonly type: FieldType;
  readonly of: Expression;
  readonly bucket: Bucket;
}

/** The same value in every row. */
export interface ConstantExpression {
  readonly kind: 'constant';
  readonly type: FieldType;
  readonly value: Value;
}

/** Arithmetic in floats. It gives null for a null operand and for a result that is not finite. */
export interface ArithmeticExpression {
  readonly kind: 'arithmetic';
  readonly type: FieldType;
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

/** The value of the first case whose condition holds. */
export interface CaseExpression {
  readonly kind: 'case';
  readonly type: FieldType;
  readonly cases: readonly { readonly when: Condition; readonly then: Value }[];
  readonly otherwise: Value;
}

/** An expression on a left join, with a default value for unmatched rows. */
export interface FallbackExpression {
  readonly kind: 'fallback';
  readonly type: FieldType;
  readonly of: Expression;
  /** A key of the join, which is null exactly where there is no match. */
  readonly key: Expression;
  readonly value: NonNullable<Value>;
}

/** A time read from text by a pattern, or from a number since 1970; null if it does not fit. */
export interface ToDateExpression {
  readonly kind: 'toDate';
  readonly type: FieldType;
  readonly of: Expression;
  /** A format in the syntax of `toDate`, which `timeFormat` parses. */
  readonly format: string;
}

/** A part of a time, as a clock in the zone shows it. */
export interface ExtractExpression {
  readonly kind: 'extract';
  readonly type: FieldType;
  readonly of: Expression;
  readonly part: TimePart;
  readonly timeZone: string;
}

/** A value that a provider computes for each row. */
export type Expression =
  | ColumnExpression
  | BucketExpression
  | ConstantExpression
  | ArithmeticExpression
  | CaseExpression
  | FallbackExpression
  | ToDateExpression
  | ExtractExpression;

/** A test on one expression. Null passes only an `in` that lists it. */
export type Test =
  | { readonly kind: 'in'; readonly of: Expression; readonly values: readonly Value[] }
  | {
      readonly kind: 'compare';
      readonly of: Expression;
      readonly comparison: Comparison;
      readonly value: NonNullable<Value>;
    }
  | {
      readonly kind: 'like';
      readonly of: Expression;
      /** `%` is any text, `_` is one character, and `\` escapes the next character. */
      readonly pattern: string;
      readonly ignoreCase: boolean;
    };

/** True or false for each row, never unknown: `not` keeps exactly the rows that its part drops. */
export type Condition =
  | Test
  | { readonly kind: 'and' | 'or'; readonly conditions: readonly Condition[] }
  | { readonly kind: 'not'; readonly condition: Condition };
