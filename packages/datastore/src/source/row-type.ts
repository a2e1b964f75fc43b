import { ImkitError, quote } from '@imkit/engine';
import type { FetchedRow } from './cursor';
import type { CheckedTopic } from './topic';

/** Converts array rows to objects, if the topic's transform or calculators expect objects. */
export function toRowType(
  rows: readonly FetchedRow[],
  columns: readonly string[],
  { rowType, transform, columnCalculators }: CheckedTopic,
): readonly FetchedRow[] {
  if (rowType === 'array' || (!transform && !columnCalculators)) return rows;
  const duplicate = columns.find((name, i) => columns.indexOf(name) !== i);
  if (duplicate !== undefined) {
    const message = `Two columns are named ${quote(duplicate)}. Rename or leave out one.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  return rows.map((row) =>
    Array.isArray(row) && row.length === columns.length
      ? Object.fromEntries(columns.map((name, i) => [name, row[i]]))
      : row,
  );
}
