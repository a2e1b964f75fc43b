import type { Value } from '../../language/value/value';
import type { Aggregate } from '../scan';
import type { Column } from './column';

/** Takes in a column a block at a time, and then gives any aggregate of its kernel. */
export interface Accumulator {
  /** Takes the group and the code of each row. */
  add(groups: Uint32Array, codes: Uint32Array): void;
  /** Gives the function from a group to its value. There are `count` groups. */
  finish(aggregate: Aggregate, count: number): (group: number) => Value;
}

/** What an accumulator is for: a column, and the most groups and rows that it will be given. */
export interface Load {
  readonly column: Column;
  /** The digits after the point, if the column is of decimals. */
  readonly scale: number | undefined;
  readonly limit: number;
  readonly rowCount: number;
}
