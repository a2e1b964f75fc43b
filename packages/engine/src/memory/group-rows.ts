import type { Column } from './column';

/** Rows, each with the number of its group. */
export interface Grouping {
  readonly rows: Uint32Array;
  /** The group of the row at the same position, from 0 to `count - 1`. */
  readonly groups: Uint32Array;
  readonly count: number;
}

/** The most slots for which a flat table is cheaper than a hash map. */
const DENSE_SLOTS = 2 ** 22;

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
