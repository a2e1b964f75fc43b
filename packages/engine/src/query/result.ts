import type { Bucket } from '../group/bucket';
import type { Measure } from '../measure/measure';
import type { FieldType, Value } from '../value/value';
import type { Query } from './query';

/** A row of a result: a value for each group and measure, by name. */
export type Row = Readonly<Record<string, Value>>;

/** What a result says about one of its groups or measures. */
export interface ResultColumn {
  /** The column's key in each row. */
  readonly name: string;
  readonly label: string;
  readonly role: 'group' | 'measure';
  readonly type: FieldType;
  /** The field that a group comes from. */
  readonly field?: string | undefined;
  /** How a group cuts its field. Each of its values is then the start of a bucket. */
  readonly bucket?: Bucket | undefined;
  readonly format?: Intl.NumberFormatOptions | undefined;
}

/** The answer to a query. It survives `JSON.stringify`. */
export interface Result<ResultRow = Row> {
  readonly rows: readonly ResultRow[];
  /** The groups, then the measures. */
  readonly columns: readonly ResultColumn[];
  /** Whether the query's limit left rows out. */
  readonly truncated: boolean;
}

type Each<List> = List extends readonly (infer Item)[] ? Item : List;

type GroupName<G> = G extends string
  ? G
  : G extends { as: infer Name extends string }
    ? Name
    : G extends { field: infer Name extends string }
      ? Name
      : never;

type GroupValue<G> = G extends { granularity: string }
  ? string | null
  : G extends { step: number }
    ? number | null
    : Value;

type Part<Q, Key extends string> = Key extends keyof Q ? NonNullable<Q[Key]> : never;

type GroupCells<Q> = {
  readonly [G in Each<Part<Q, 'groupBy' | 'pivotBy'>> as GroupName<G>]: GroupValue<G>;
};

type MeasureCells<Measures> = {
  readonly [Name in keyof Measures]: Measures[Name] extends Measure<infer Type> ? Type : never;
};

/** The type of the rows that a query gives. */
export type RowOf<Q extends Query> = GroupCells<Q> &
  ('measures' extends keyof Q ? MeasureCells<Part<Q, 'measures'>> : unknown);
