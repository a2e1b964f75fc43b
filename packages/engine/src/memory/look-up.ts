import { ImkitError, quote } from '../error';
import { allocateCodes, type Codes, type Column } from './column';
import { groupRows } from './group-rows';
import { allRows } from './select-rows';

/**
 * For each row of the `left` key columns, the one of `candidates` that has the same key in the
 * `right` ones. A row with no match gets the position past the end, which reads as null.
 */
export function lookUp(
  left: readonly Column[],
  right: readonly Column[],
  candidates: Uint32Array,
  table: string,
): Codes {
  const missing = right[0]!.codes.length;
  const rowOfKey = new Map<string, number>();
  for (const row of candidates) {
    const key = keyAt(right, row);
    if (key === undefined) continue;
    if (rowOfKey.has(key)) {
      const message = `The key ${key} is in ${quote(table)} more than once. In memory, a join must find at most one row.`;
      throw new ImkitError('UNSUPPORTED', message);
    }
    rowOfKey.set(key, row);
  }
  const { groups, samples } = groupRows(allRows(left[0]!.codes.length), left);
  const matches = samples.map((row) => rowOfKey.get(keyAt(left, row) ?? '') ?? missing);
  const rows = allocateCodes(groups.length, missing + 1);
  for (let row = 0; row < rows.length; row++) rows[row] = matches[groups[row]!]!;
  return rows;
}

function keyAt(columns: readonly Column[], row: number): string | undefined {
  const key = columns.map((column) => column.valueAt(row));
  return key.includes(null) ? undefined : JSON.stringify(key);
}
