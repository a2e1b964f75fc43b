import type { Bucket } from '../group/bucket';
import type { FieldType, Value } from '../value/value';

/** The flags of total and "Other" rows. Such a row has null for each group named here. */
export interface RowFlags {
  /** The groups that this row is a total over. */
  readonly $totals?: readonly string[];
  /** The groups in which this row is "Other", each with the top members that it excludes. */
  readonly $other?: Readonly<Record<string, readonly Value[]>>;
}

/** A row of a result: a value for each group and measure, by name. */
export type Row = Readonly<Record<string, Value>> & RowFlags;

/** Casts values and flags to `Row`, whose index signature cannot type both in one literal. */
export function asRow(cells: Readonly<Record<string, unknown>>): Row {
  return cells as Row;
}

/** The metadata of one column of a result. */
export interface ResultColumn {
  /** The column's key in each row. */
  readonly name: string;
  readonly label: string;
  /** `field` marks a column of a `select` query. */
  readonly role: 'group' | 'measure' | 'field';
  /** Set on a group of `pivotBy`. */
  readonly pivoted?: true | undefined;
  readonly type: FieldType;
  /** The field that a group comes from. Absent on the set column of a group with `sets`. */
  readonly field?: string | undefined;
  /** Set for a list field. A group then holds one element in each row, and a `field` an array. */
  readonly list?: true | undefined;
  /** The group's bucketing, if any. Each value in the column is then the start of a bucket. */
  readonly bucket?: Bucket | undefined;
  readonly format?: Intl.NumberFormatOptions | undefined;
}

/** The result of a query. It is plain JSON. */
export interface Result<ResultRow = Row> {
  readonly rows: readonly ResultRow[];
  /** The groups, then the measures. */
  readonly columns: readonly ResultColumn[];
  /** Whether a limit, or a top N with no "Other", left rows out. */
  readonly truncated: boolean;
  /** Messages about parts of the query that were ignored, such as a filter that cannot apply. */
  readonly warnings?: readonly string[];
  /**
   * With several groups, the members in ascending order of each one that is sorted by `collate` or
   * by its field's `compare`. The rows alone do not tell that order for a legend or a sparse pivot.
   */
  readonly memberOrder?: Readonly<Record<string, readonly string[]>>;
}
