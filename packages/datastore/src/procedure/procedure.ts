import type { RowPatch, StoreRow } from '../row/row';
import type { StoreValue } from '../row/store-value';
import type { StoreSchema } from '../schema/schema';

/** What an update does, such as `{ city: 'Paris', $currentDate: 'changedAt' }`. */
export type StoreSet = Readonly<Record<string, unknown>>;

/** Works out new values in JavaScript. It sees only what it `reads`, and sets only what it `writes`. */
export interface Computation {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly compute: (row: StoreRow) => RowPatch;
}

/** One step of a parsed `set`. Each sees what those before it wrote. */
export type Procedure =
  | { readonly kind: 'set'; readonly field: string; readonly value: StoreValue }
  | { readonly kind: 'copy'; readonly field: string; readonly from: string }
  | { readonly kind: 'currentDate'; readonly field: string }
  | ({ readonly kind: 'compute' } & Computation);

/**
 * A procedure of your own. It gives a computation, or the `set` that it stands for, in which its
 * own name means the core procedure. Its operand is as the caller wrote it, so check it.
 */
export type CustomProcedure = {
  expand(operand: unknown, store: StoreSchema): Computation | StoreSet;
}['expand'];

/** The fields that some procedures read and write, each once. */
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
