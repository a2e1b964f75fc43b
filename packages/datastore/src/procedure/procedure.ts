import type { RowPatch, StoreRow } from '../row/row';
import type { StoreValue } from '../row/store-value';
import type { StoreSchema } from '../schema/schema';

/** The changes that an update makes, such as `{ city: 'Paris', $currentDate: 'changedAt' }`. */
export type StoreSet = Readonly<Record<string, unknown>>;

/**
 * Computes a row's new values in JavaScript. `compute` receives only the fields in `reads`, and may
 * return only those in `writes`.
 */
export interface Computation {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly compute: (row: StoreRow) => RowPatch;
}

/** One step of a parsed `set`. Each step sees the values that earlier steps wrote. */
export type Procedure =
  | { readonly kind: 'set'; readonly field: string; readonly value: StoreValue }
  | { readonly kind: 'copy'; readonly field: string; readonly from: string }
  | { readonly kind: 'currentDate'; readonly field: string }
  | ({ readonly kind: 'compute' } & Computation);

/**
 * A custom `set` procedure, which returns a `Computation` or the `set` that it expands to. In that
 * `set`, its own name refers to the built-in procedure. The operand is not validated, so check it.
 */
export type CustomProcedure = {
  expand(operand: unknown, store: StoreSchema): Computation | StoreSet;
}['expand'];

/** The distinct fields that procedures read, and those that they write. */
export function procedureFields(procedures: readonly Procedure[]): {
  reads: string[];
  writes: string[];
} {
  const reads = procedures.flatMap((each) =>
    each.kind === 'compute' ? each.reads : each.kind === 'copy' ? each.from : [],
  );
  const writes = procedures.flatMap((each) => (each.kind === 'compute' ? each.writes : each.field));
  return { reads: [...new Set(reads)], writes: [...new Set(writes)] };
}
