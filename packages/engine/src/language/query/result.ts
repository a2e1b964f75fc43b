import type { Bucket } from '../group/bucket';
import type { FieldType, Value } from '../value/value';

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
