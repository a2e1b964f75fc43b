import type { TextComparator } from '../../language/value/compare';
import { scanTypes, type Scan, type ScanResult } from '../scan';
import { collated } from './collate';
import { Column } from './column';
import { allRows } from './select-rows';

/** A column to sort by. Nulls come last either way. */
export interface SortKey {
  readonly column: Column;
  readonly desc?: boolean | undefined;
}

/** Sorts rows stably, by one counting sort for each key from the last to the first. */
export function sortRows(rows: Uint32Array, keys: readonly SortKey[]): Uint32Array {
  return keys.reduceRight((unsorted, { column, desc }) => {
    const { codes, dictionary } = column;
    const next = new Uint32Array(dictionary.length);
    for (let i = 0; i < unsorted.length; i++) next[codes[unsorted[i]!]!]!++;
    let position = 0;
    for (const code of desc ? column.sorted.toReversed() : column.sorted) {
      const count = next[code]!;
      next[code] = position;
      position += count;
    }
    next[0] = position;
    const sorted = new Uint32Array(unsorted.length);
    for (let i = 0; i < unsorted.length; i++) sorted[next[codes[unsorted[i]!]!]!++] = unsorted[i]!;
    return sorted;
  }, rows);
}

/** Sorts rows by a scan's order, and applies its offset and limit. */
export function pageOf(
  rows: Uint32Array,
  { orderBy = [], offset = 0, limit = Infinity }: Pick<Scan, 'orderBy' | 'offset' | 'limit'>,
  columnAt: (position: number) => Column,
): Uint32Array {
  const keys = orderBy.map(({ column, desc }) => ({ column: columnAt(column), desc }));
  return sortRows(rows, keys).subarray(offset, offset + limit);
}

/**
 * Applies a scan's order, offset and limit to its whole result. `comparators` order the columns of
 * text at their positions.
 */
export function sortAndPage(
  result: ScanResult,
  scan: Scan,
  comparators: readonly (TextComparator | undefined)[] = [],
): ScanResult {
  if (!scan.orderBy && !scan.offset && result.rowCount <= (scan.limit ?? Infinity)) return result;
  const types = scanTypes(scan);
  const rows = pageOf(allRows(result.rowCount), scan, (position) =>
    collated(Column.of(types[position]!, result.columns[position]!), comparators[position]),
  );
  return { rowCount: rows.length, columns: result.columns.map((values) => pick(values, rows)) };
}

/** The items at some positions. A position past the end gives null. */
export function pick<Item>(items: readonly Item[], positions: ArrayLike<number>): (Item | null)[] {
  const picked = new Array<Item | null>(positions.length);
  for (let i = 0; i < positions.length; i++) picked[i] = items[positions[i]!] ?? null;
  return picked;
}
