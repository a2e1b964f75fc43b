import type { Value } from '../../language/value/value';
import type { Aggregate } from '../scan';
import type { Column } from './column';

/** Consumes a column block by block, and then computes any aggregate that its kernel supports. */
export interface Accumulator {
  /** Adds a block of rows, given each row's group and dictionary code. */
  add(groups: Uint32Array, codes: Uint32Array): void;
  /** Returns a function from a group to its aggregate value. There are `count` groups. */
  finish(aggregate: Aggregate, count: number): (group: number) => Value;
}

/** An accumulator's column, and upper bounds on its groups (`limit`) and rows (`rowCount`). */
export interface KernelInput {
  readonly column: Column;
  /** The digits after the point, if the column is of decimals. */
  readonly scale: number | undefined;
  readonly limit: number;
  readonly rowCount: number;
}
