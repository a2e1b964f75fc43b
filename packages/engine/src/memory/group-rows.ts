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
  const { groups, count } = numberRows(rows, columns);
  const samples = new Array<number>(count).fill(0);
  for (let i = 0, next = 0; next < count && i < rows.length; i++)
    if (groups[i] === next) samples[next++] = rows[i]!;
  return { rows, groups, count, samples };
}

/** Groups are numbered in the order in which they first appear. */
function numberRows(rows: Uint32Array, columns: readonly Column[]): Grouping {
  const groups = new Uint32Array(rows.length);
  const count = columns.reduce((before, column) => split(rows, groups, before, column), 1);
  return { rows, groups, count };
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
  const isSame = left.columns.every((column, i) => column === right.columns[i]);
  if (isSame && left.rowCount === right.rowCount) {
    const { groups, count } = numberRows(allRows(left.rowCount), left.columns);
    return { left: groups, right: groups, count };
  }
  const columns = left.columns.map((column, i) => Column.concat([column, right.columns[i]!]));
  const { groups, count } = numberRows(allRows(left.rowCount + right.rowCount), columns);
  return { left: groups.subarray(0, left.rowCount), right: groups.subarray(left.rowCount), count };
}

/** Splits `count` groups by one more column, renumbering `groups` in place. Gives the new count. */
export function split(
  rows: Uint32Array,
  groups: Uint32Array,
  count: number,
  { codes, dictionary }: Column,
): number {
  const width = dictionary.length;
  let found = 0;
  if (count * width <= DENSE_SLOTS) {
    const numbers = new Uint32Array(count * width);
    for (let i = 0; i < rows.length; i++) {
      const slot = groups[i]! * width + codes[rows[i]!]!;
      groups[i] = (numbers[slot] ||= ++found) - 1;
    }
  } else {
    const numbers = new Map<number, number>();
    for (let i = 0; i < rows.length; i++) {
      const slot = groups[i]! * width + codes[rows[i]!]!;
      let number = numbers.get(slot);
      if (number === undefined) numbers.set(slot, (number = ++found));
      groups[i] = number - 1;
    }
  }
  return found;
}
