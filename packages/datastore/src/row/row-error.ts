import { ImkitError, quote } from '@imkit/engine';

/** Where a bad row is. */
interface RowPlace {
  readonly store: string;
  readonly row: number;
  readonly field?: string | undefined;
}

/** A row that a store cannot take. Its code is `INVALID_ROW` or `DUPLICATE_KEY`. */
export class RowError extends ImkitError {
  readonly store: string;
  /** The row's position among those given to `add`, or matched by `update`, from 0. */
  readonly row: number;
  /** Undefined when the whole row is at fault. */
  readonly field: string | undefined;
  /** @internal The message, without the place. */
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
