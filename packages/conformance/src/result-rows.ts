import { rowKind, type Result, type Row, type Value } from '@imkit/engine';
import { expect } from './runner';

/** Marks a total in expected rows. */
export const TOTAL = '(total)';

/** Marks the "Other" of a top N in expected rows. */
export const OTHER = '(other)';

/** A row's value in a column. A total gives `TOTAL` and "Other" gives `OTHER`, instead of null. */
export function cellOf(row: Row, name: string): Value {
  return { total: TOTAL, other: OTHER, member: row[name]! }[rowKind(row, name)];
}

/** Converts each row of a result to an array: its groups, then its measures. */
export function rowValues({ rows, columns }: Result): Value[][] {
  return rows.map((row) => columns.map(({ name }) => cellOf(row, name)));
}

/** Makes the numbers in expected rows match to nine decimal places. */
export function roughly(rows: readonly (readonly Value[])[]): unknown[][] {
  return rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 9) : cell)),
  );
}

/** The key of a bucket that starts on a day in UTC. */
export function day(date: string): string {
  return `${date}T00:00:00.000Z`;
}
