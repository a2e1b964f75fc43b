import { ImkitError, quote } from '@imkit/engine';

/** The location of an invalid row. */
interface RowPlace {
  readonly store: string;
  readonly row: number;
  readonly field?: string | undefined;
}

/** The error for a row that a store rejects. Its code is `INVALID_ROW` or `DUPLICATE_KEY`. */
export class RowError extends ImkitError {
  readonly store: string;
  /** The row's zero-based position among those given to `add`, or matched by `update`. */
  readonly row: number;
  /** The invalid field, or undefined if the problem is with the whole row. */
  readonly field: string | undefined;
  /** @internal The message, without the store, row and field. */
  readonly problem: string;

  constructor(
    { store, row, field }: RowPlace,
    problem: string,
    code: 'INVALID_ROW' | 'DUPLICATE_KEY' = 'INVALID_ROW',
  ) {
    const at = field === undefined ? '' : `, field ${quote(field)}`;
    super(code, `Row ${row} of store ${quote(store)}${at}: ${problem}`);
    this.store = store;
    this.row = row;
    this.field = field;
    this.problem = problem;
  }
}
