import { ImkitError, quote } from '@imkit/engine';

/** Where a bad row is. */
export interface RowPlace {
  readonly store: string;
  /** The row's position among those given to `add`, or matched by `update`, from 0. */
  readonly row: number;
  /** Absent when the whole row is at fault. */
  readonly field?: string | undefined;
}

/** A row that a store cannot take. Its code is `INVALID_ROW`. */
export class RowError extends ImkitError implements RowPlace {
  readonly store: string;
  readonly row: number;
  readonly field: string | undefined;
  /** The message, without the place. */
  readonly problem: string;

  constructor({ store, row, field }: RowPlace, problem: string) {
    const at = field === undefined ? '' : `, field ${quote(field)}`;
    super('INVALID_ROW', `Row ${row} of store ${quote(store)}${at}: ${problem}`);
    this.store = store;
    this.row = row;
    this.field = field;
    this.problem = problem;
  }
}
