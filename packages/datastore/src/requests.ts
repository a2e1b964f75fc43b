import type { CallOptions } from '@imkit/engine';
import type { StoreCondition, StoreWhere } from './condition/condition';
import type { Procedure, StoreSet } from './procedure/procedure';
import type { FieldName, RowPatch, StoreRow } from './row/row';
import type { StoreDescription } from './schema/description';

/** Some rows of a store: those that meet `where`, or all without it. */
export interface RowSelection extends CallOptions {
  readonly where?: StoreWhere | undefined;
  /** @internal A tree from `parseWhere`. It has its own option so that no JSON is taken for one. */
  readonly condition?: StoreCondition | undefined;
}

/** A field to sort by. Nulls come last either way. */
export type StoreOrder<Name extends string = string> =
  Name | { readonly field: Name; readonly desc?: boolean | undefined };

/** Which rows to give, and how. */
export interface StoreQuery<
  Name extends string = string,
  Picked extends string = Name,
> extends RowSelection {
  /** The default is all of them. */
  readonly select?: readonly Picked[] | undefined;
  /** Ties are in the order of the key or, in a keyless store, of storage. */
  readonly orderBy?: readonly StoreOrder<Name>[] | undefined;
  readonly limit?: number | undefined;
  readonly offset?: number | undefined;
}

/** Which rows to change, and how. */
export interface StoreUpdate<
  Store extends StoreDescription = StoreDescription,
> extends RowSelection {
  readonly set?: StoreSet | ((row: StoreRow<Store>) => RowPatch<Store>) | undefined;
  /** @internal A list from `parseSet`, in the place of `set`. */
  readonly procedures?: readonly Procedure[] | undefined;
}

/** A row with only some of its fields. */
export type PickedRow<Store extends StoreDescription, Picked> =
  string extends FieldName<Store>
    ? StoreRow
    : Pick<StoreRow<Store>, Picked & keyof StoreRow<Store>>;

/** What DuckDB did to answer a query. */
export interface QueryPlan {
  readonly access: 'index' | 'scan';
  /** The fields of the index that it read. */
  readonly index?: readonly string[] | undefined;
  /** One line, such as `Secondary index look-up on (city, category)`. */
  readonly summary: string;
  readonly sql: string;
  /** DuckDB's own profile of the run. */
  readonly profile: unknown;
}

/** An index that is missing, and how many look-ups it could have served. */
export interface IndexRecommendation {
  readonly store: string;
  readonly fields: readonly string[];
  readonly count: number;
}
