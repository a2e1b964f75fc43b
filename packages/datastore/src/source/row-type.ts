import { ImkitError, quote } from '@imkit/engine';
import type { FetchedRow } from './cursor';
import type { CheckedTopic } from './topic';

/** Makes objects of array rows, if the topic has functions that expect them. */
export function inRowType(
  rows: readonly FetchedRow[],
  columns: readonly string[],
  { rowType, transform, columnCalculators }: CheckedTopic,
): readonly FetchedRow[] {
  if (rowType === 'array' || (!transform && !columnCalculators)) return rows;
  const twice = columns.find((name, i) => columns.indexOf(name) !== i);
  if (twice !== undefined) {
    const message = `Two columns are named ${quote(twice)}. Rename or leave out one.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  return rows.map((row) =>
    Array.isArray(row) && row.length === columns.length
      ? Object.fromEntries(columns.map((name, i) => [name, row[i]]))
      : row,
  );
}
