import { rowKind, type Result, type Row, type Value } from '@imkit/engine';
import { expect } from './runner';

/** Stands for a total in expected rows. */
export const ALL = '(total)';

/** Stands for "Other" in expected rows. */
export const REST = '(other)';

/** A row's value in a column, with totals and "Other" told from null. */
export function cellOf(row: Row, name: string): Value {
  return { total: ALL, other: REST, member: row[name]! }[rowKind(row, name)];
}

/** The rows of a result, each as its groups and then its measures. */
export function linesOf({ rows, columns }: Result): Value[][] {
  return rows.map((row) => columns.map(({ name }) => cellOf(row, name)));
}

/** Expected rows whose fractions may be off in their last digits. */
export function roughly(lines: readonly (readonly Value[])[]): unknown[][] {
  return lines.map((line) =>
    line.map((cell) => (typeof cell === 'number' ? expect.closeTo(cell, 9) : cell)),
  );
}

/** The key of a bucket that starts on a day in UTC. */
export function day(date: string): string {
  return `${date}T00:00:00.000Z`;
}
