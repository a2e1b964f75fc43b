import type { Bucket } from '../group/bucket';
import type { Measure } from '../measure/measure';
import type { FieldType, Value } from '../value/value';
import type { Query } from './query';

/** What tells totals and "Other" from members. Such a row has null for the groups named here. */
export interface RowFlags {
  /** The groups that this row is a total over. */
  readonly $totals?: readonly string[];
  /** The groups in which this row is the rest, each with the members that it leaves out. */
  readonly $other?: Readonly<Record<string, readonly Value[]>>;
}

/** A row of a result: a value for each group and measure, by name. */
export type Row = Readonly<Record<string, Value>> & RowFlags;

/** A row from its values and flags, which the type system cannot check together. */
export function asRow(cells: Readonly<Record<string, unknown>>): Row {
  return cells as Row;
}

/** What a result says about one of its groups or measures. */
export interface ResultColumn {
  /** The column's key in each row. */
  readonly name: string;
  readonly label: string;
  /** A `field` is a column of raw rows. */
  readonly role: 'group' | 'measure' | 'field';
  /** Set on a group of `pivotBy`. */
  readonly pivoted?: true | undefined;
  readonly type: FieldType;
  /** The field that a group comes from. The sets of a field come from none. */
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
  /** Whether a limit, or a top N with no "Other", left rows out. */
  readonly truncated: boolean;
  /** What the query asked for but did not get, such as a filter that cannot apply. */
  readonly warnings?: readonly string[];
}

type Each<List> = List extends readonly (infer Item)[] ? Item : List;

type GroupName<G> = G extends string
  ? G
  : G extends { as: infer Name extends string; field: infer Member extends string; sets: object }
    ? Name | Member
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

type SelectedCells<Fields> = Readonly<
  Record<Fields extends '*' ? string : Each<Fields> & string, Value>
>;

/** The type of the rows that a query gives. */
export type RowOf<Q extends Query> = Query extends Q
  ? Row
  : RowFlags &
      GroupCells<Q> &
      SelectedCells<Part<Q, 'select'>> &
      ('measures' extends keyof Q ? MeasureCells<Part<Q, 'measures'>> : unknown);
