import { Column } from './column';
import { allRows } from './select-rows';

/** Rows, each with the number of its group. */
export interface Grouping {
  readonly rows: Uint32Array;
  /** The group of the row at the same position, from 0 to `count - 1`. */
  readonly groups: Uint32Array;
  readonly count: number;
}

/** The most slots for which a flat table is cheaper than a hash map. */
export const DENSE_SLOTS = 2 ** 22;

/** Groups rows by columns, and names one row of each group from which to read its keys. */
export function groupRows(
  rows: Uint32Array,
  columns: readonly Column[],
): Grouping & { readonly samples: readonly number[] } {
  const groups = new Uint32Array(rows.length);
  let samples = [0];
  for (const column of columns) samples = split(rows, groups, samples.length, column);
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

/** Numbers the distinct keys of two tables together. */
export function matchKeys(left: Keys, right: Keys): Matching {
  const columns = left.columns.map((column, i) => Column.concat([column, right.columns[i]!]));
  const { groups, count } = groupRows(allRows(left.rowCount + right.rowCount), columns);
  return { left: groups.subarray(0, left.rowCount), right: groups.subarray(left.rowCount), count };
}

/** Splits `count` groups by one more column, renumbering `groups` in place. */
export function split(
  rows: Uint32Array,
  groups: Uint32Array,
  count: number,
  { codes, dictionary }: Column,
): number[] {
  const width = dictionary.length;
  const samples: number[] = [];
  if (count * width <= DENSE_SLOTS) {
    const numbers = new Uint32Array(count * width);
    for (let i = 0; i < rows.length; i++) {
      const slot = groups[i]! * width + codes[rows[i]!]!;
      groups[i] = (numbers[slot] ||= samples.push(rows[i]!)) - 1;
    }
  } else {
    const numbers = new Map<number, number>();
    for (let i = 0; i < rows.length; i++) {
      const slot = groups[i]! * width + codes[rows[i]!]!;
      let number = numbers.get(slot);
      if (number === undefined) numbers.set(slot, (number = samples.push(rows[i]!)));
      groups[i] = number - 1;
    }
  }
  return samples;
}
