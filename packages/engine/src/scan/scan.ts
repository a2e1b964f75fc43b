import type { Bucket } from '../group/bucket';
import type { FieldType, Value } from '../value/value';

/** A column, read as `type`. Times are cut to milliseconds; NaN and infinities read as null. */
export interface ColumnExpression {
  readonly kind: 'column';
  readonly type: FieldType;
  readonly name: string;
  /** The join that the column comes through. Absent for the scan's own table. */
  readonly join?: string | undefined;
  /** The digits after the point of a decimal column, whose sums are exact. */
  readonly scale?: number | undefined;
}

/** The start of the bucket that holds a value. */
export interface BucketExpression {
  readonly kind: 'bucket';
  readonly type: FieldType;
  readonly of: Expression;
  readonly bucket: Bucket;
}

/** A value that every row has. */
export type Expression = ColumnExpression | BucketExpression;

/** How a `compare` condition orders a row's value against its own. */
export type Comparison = '<' | '<=' | '>' | '>=';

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

/** The aggregates that every provider computes. */
export const AGGREGATIONS = [
  'count',
  'sum',
  'avg',
  'min',
  'max',
  'countDistinct',
  'median',
] as const;

/** The name of an aggregate. `avg` is the sum, as a float, divided by the count. */
export type Aggregation = (typeof AGGREGATIONS)[number];

/** One value for each group. Nulls are passed over; with no value left, all but counts are null. */
export interface Aggregate {
  readonly aggregation: Aggregation;
  /** Absent only for a count of rows. */
  readonly of?: Expression | undefined;
  /** Narrows the rows of this aggregate alone. */
  readonly where?: Condition | undefined;
}

/** A many-to-one look-up. A row with no match stays, and reads null through the join. */
export interface Join {
  readonly as: string;
  readonly table: string;
  /** Pairs that must be equal and not null: `left` is of earlier tables, `right` of this one. */
  readonly on: readonly { readonly left: Expression; readonly right: Expression }[];
  /** Conditions on this table's columns. A row that fails one is never matched. */
  readonly where?: readonly Condition[] | undefined;
}

/** Sorts by a column of the scan's result. Nulls come last either way. */
export interface ScanOrder {
  readonly column: number;
  readonly desc: boolean;
}

/** All that a provider must understand, and all that crosses the network. It is plain JSON. */
export interface Scan {
  readonly table: string;
  readonly joins: readonly Join[];
  /** Conditions that must all hold. */
  readonly where: readonly Condition[];
  /** With no groups, the result has exactly one row. */
  readonly groups: readonly Expression[];
  readonly aggregates: readonly Aggregate[];
  readonly orderBy?: readonly ScanOrder[] | undefined;
  readonly limit?: number | undefined;
}

/** The answer to a scan: a column for each group, then one for each aggregate. */
export interface ScanResult {
  readonly rowCount: number;
  readonly columns: readonly (readonly Value[])[];
}

/** The type of an aggregate's values. */
export function aggregateType({ aggregation, of }: Aggregate): FieldType {
  if (aggregation === 'count' || aggregation === 'countDistinct') return 'integer';
  return of && (aggregation === 'min' || aggregation === 'max') ? of.type : 'number';
}

/** The types of the columns of a scan's result. */
export function scanTypes(scan: Scan): FieldType[] {
  return [...scan.groups.map((group) => group.type), ...scan.aggregates.map(aggregateType)];
}
