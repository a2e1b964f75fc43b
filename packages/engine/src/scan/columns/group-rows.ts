import { Column } from './column';
import { PairIndex } from './pair-index';
import { blockAt, codesIn, rowIndexAt, type RowBlock } from './row-block';

/** Row indexes, each with its group id. */
export interface Grouping {
  readonly rows: Uint32Array;
  /** The group of the row at the same position, from 0 to `count - 1`. */
  readonly groups: Uint32Array;
  readonly count: number;
}

/** Assigns group ids to rows by their values in some columns, in order of first appearance. */
export class Grouper {
  /** An upper bound on the number of groups. */
  readonly limit: number;
  readonly #seed: Column | undefined;
  readonly #splits: readonly { column: Column; pairs: PairIndex }[];
  readonly #samples: number[] = [];

  constructor(columns: readonly Column[], rowCount: number) {
    const [first, second] = columns;
    // The first column's codes can serve as initial group ids. The next split closes their gaps.
    if (first && second && first.dictionary.length <= Math.min(rowCount, 2 ** 12))
      this.#seed = first;
    const others = columns.slice(this.#seed ? 1 : 0);
    this.#splits = others.map((column) => ({ column, pairs: new PairIndex(column) }));
    this.limit = columns.reduce(
      (limit, { dictionary }) => Math.min(limit * dictionary.length, rowCount),
      1,
    );
  }

  /** One representative row per group so far, to read its keys from. No columns means one group. */
  get samples(): readonly number[] {
    return this.#splits.length > 0 ? this.#samples : [0];
  }

  /** Writes the group id of each row of a block into `groups`. */
  number(block: RowBlock, groups: Uint32Array = new Uint32Array(block.length)): Uint32Array {
    if (this.#seed) groups.set(codesIn(this.#seed.codes, block));
    else groups.fill(0);
    let count = this.#seed?.dictionary.length ?? 1;
    let firsts: number[] = [];
    for (const { column, pairs } of this.#splits) {
      firsts = pairs.split(groups, codesIn(column.codes, block), count);
      count = pairs.count;
    }
    for (const position of firsts) this.#samples.push(rowIndexAt(block, position));
    return groups;
  }
}

/**
 * Groups rows by columns. `samples` has one representative row per group, to read its keys from.
 */
export function groupRows(
  rows: Uint32Array,
  columns: readonly Column[],
): Grouping & { readonly samples: readonly number[] } {
  const grouper = new Grouper(columns, rows.length);
  const groups = grouper.number(blockAt(rows));
  const { samples } = grouper;
  return { rows, groups, count: samples.length, samples };
}

/** An id for each row of two tables. Rows with equal keys share an id, and null equals null. */
export interface KeyMatch {
  readonly left: Uint32Array;
  readonly right: Uint32Array;
  readonly count: number;
}

/** The key columns of a table. There may be none. */
export interface Keys {
  readonly rowCount: number;
  readonly columns: readonly Column[];
}

/** Whether two tables' key columns are the same objects. */
export function isSameKeys(left: Keys, right: Keys): boolean {
  return (
    left.rowCount === right.rowCount &&
    left.columns.every((column, i) => column === right.columns[i])
  );
}

/** Assigns shared ids to the distinct keys of two tables. */
export function matchKeys(left: Keys, right: Keys): KeyMatch {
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
