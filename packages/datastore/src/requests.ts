import type { CallOptions, Scan } from '@imkit/engine';
import type { StoreCondition, StoreWhere } from './condition/condition';
import type { Procedure, StoreSet } from './procedure/procedure';
import type { FieldName, RowPatch, StoreRow } from './row/row';
import type { StoreDescription } from './schema/description';

/** The rows of a store that pass each of these sets of a scan's joins and conditions. */
export type RowScope = readonly Pick<Scan, 'joins' | 'where'>[];

/** Selects the rows of a store that match `where`, or all rows without it. */
export interface RowSelection extends CallOptions {
  readonly where?: StoreWhere | undefined;
  /**
   * @internal A tree from `parseWhere`. It is a separate option so that JSON is never mistaken for
   * one.
   */
  readonly condition?: StoreCondition | undefined;
  /** @internal Selects only rows in this scope. An update fails if it moves one out. */
  readonly scope?: RowScope | undefined;
}

/** A field to sort by, ascending unless `desc` is set. Nulls come last in both directions. */
export type StoreOrder<Name extends string = string> =
  Name | { readonly field: Name; readonly desc?: boolean | undefined };

/** The options of `query`: a filter, the fields to return, an order and a page. */
export interface StoreQuery<
  Name extends string = string,
  Picked extends string = Name,
> extends RowSelection {
  /** The fields to return. The default is all fields. */
  readonly select?: readonly Picked[] | undefined;
  /** The fields to sort by. Ties are ordered by key or, in a keyless store, in storage order. */
  readonly orderBy?: readonly StoreOrder<Name>[] | undefined;
  /** The maximum number of rows to return. By default there is no limit. */
  readonly limit?: number | undefined;
  /** The number of rows to skip. The default is 0. */
  readonly offset?: number | undefined;
  /** @internal Is given the bytes of the rows' texts and vectors, and may throw to keep them unread. */
  readonly checkBytes?: ((bytes: number) => void) | undefined;
}

/** The options of `update`: which rows to change, and their new values. */
export interface StoreUpdate<
  Store extends StoreDescription = StoreDescription,
> extends RowSelection {
  /** New values and procedures, or a function from a row to the fields to change. */
  readonly set?: StoreSet | ((row: StoreRow<Store>) => RowPatch<Store>) | undefined;
  /** @internal Procedures from `parseSet`, given instead of `set`. */
  readonly procedures?: readonly Procedure[] | undefined;
}

/** A row with only the selected fields. */
export type PickedRow<Store extends StoreDescription, Picked> =
  string extends FieldName<Store>
    ? StoreRow
    : Pick<StoreRow<Store>, Picked & keyof StoreRow<Store>>;

/** How DuckDB ran a query. */
export interface QueryPlan {
  /** Whether it read an index or scanned the table. */
  readonly access: 'index' | 'scan';
  /** The fields of the index that it read. */
  readonly index?: readonly string[] | undefined;
  /** One line, such as `Secondary index look-up on (city, category)`. */
  readonly summary: string;
  readonly sql: string;
  /** The output of DuckDB's `EXPLAIN ANALYZE`, as parsed JSON. */
  readonly profile: unknown;
}

/** A missing index, and the number of lookups that it could have served. */
export interface IndexRecommendation {
  readonly store: string;
  readonly fields: readonly string[];
  readonly count: number;
}
