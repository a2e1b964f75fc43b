import { blockAt, codesIn, rowAt, type Block } from './block';
import { Column } from './column';
import { Pairs } from './pairs';

/** Rows, each with the number of its group. */
export interface Grouping {
  readonly rows: Uint32Array;
  /** The group of the row at the same position, from 0 to `count - 1`. */
  readonly groups: Uint32Array;
  readonly count: number;
}

/** Numbers the groups of rows by some columns, in the order in which they first appear. */
export class Grouper {
  /** The most groups that there can be. */
  readonly limit: number;
  readonly #seed: Column | undefined;
  readonly #splits: readonly { column: Column; pairs: Pairs }[];
  readonly #samples: number[] = [];

  constructor(columns: readonly Column[], rowCount: number) {
    const [first, second] = columns;
    // A column's codes are numbers for its groups already, with gaps that the next split closes.
    if (first && second && first.dictionary.length <= Math.min(rowCount, 2 ** 12))
      this.#seed = first;
    const others = columns.slice(this.#seed ? 1 : 0);
    this.#splits = others.map((column) => ({ column, pairs: new Pairs(column) }));
    this.limit = columns.reduce(
      (limit, { dictionary }) => Math.min(limit * dictionary.length, rowCount),
      1,
    );
  }

  /** One row of each group so far, from which to read its keys. With no columns there is one. */
  get samples(): readonly number[] {
    return this.#splits.length > 0 ? this.#samples : [0];
  }

  /** Writes the group of each row of a block. */
  number(block: Block, groups: Uint32Array = new Uint32Array(block.length)): Uint32Array {
    if (this.#seed) groups.set(codesIn(this.#seed.codes, block));
    else groups.fill(0);
    let count = this.#seed?.dictionary.length ?? 1;
    let firsts: number[] = [];
    for (const { column, pairs } of this.#splits) {
      firsts = pairs.split(groups, codesIn(column.codes, block), count);
      count = pairs.count;
    }
    for (const position of firsts) this.#samples.push(rowAt(block, position));
    return groups;
  }
}

/** Groups rows by columns, and names one row of each group from which to read its keys. */
export function groupRows(
  rows: Uint32Array,
  columns: readonly Column[],
): Grouping & { readonly samples: readonly number[] } {
  const grouper = new Grouper(columns, rows.length);
  const groups = grouper.number(blockAt(rows));
  const { samples } = grouper;
  return { rows, groups, count: samples.length, samples };
}

/** Rows of two tables, numbered so that rows with equal keys, null among them, share a number. */
export interface Matching {
  readonly left: Uint32Array;
  readonly right: Uint32Array;
  readonly count: number;
}

/** Some columns of a table, which may be none. */
export interface Keys {
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

/** Whether two tables have the very same columns of keys. */
export function isSameKeys(left: Keys, right: Keys): boolean {
  return (
    left.rowCount === right.rowCount &&
    left.columns.every((column, i) => column === right.columns[i])
  );
}

/** Numbers the distinct keys of two tables together. */
export function matchKeys(left: Keys, right: Keys): Matching {
  const isSame = isSameKeys(left, right);
  const start = isSame ? 0 : left.rowCount;
  const length = start + right.rowCount;
  const grouper = new Grouper(
    isSame ? left.columns : left.columns.map((own, i) => Column.concat([own, right.columns[i]!])),
    length,
  );
  const groups = grouper.number({ start: 0, end: length, length, offsets: undefined });
  const count = grouper.samples.length;
  return { left: groups.subarray(0, left.rowCount), right: groups.subarray(start), count };
}
