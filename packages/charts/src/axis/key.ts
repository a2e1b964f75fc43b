import { rowKind, type ResultColumn, type Row, type Value } from '@imkit/engine';

/** A place along a group: one of its values, or a symbol for "Other" or a total. */
export type Key = Value | symbol;

const FLAGGED = { other: Symbol('other'), total: Symbol('total') };

/** Where a row is along a group. "Other", a total and the null member each have their own key. */
export function keyOf(row: Row, { name }: ResultColumn): Key {
  const kind = rowKind(row, name);
  return kind === 'member' ? (row[name] ?? null) : FLAGGED[kind];
}

/** Whether a key is a value that has a place on a scale. */
export function isScaled(key: Key): key is NonNullable<Value> {
  return key !== null && typeof key !== 'symbol';
}

/** Text that is equal for equal keys. */
export function idOf(key: Key): string {
  return `${typeof key} ${String(key)}`;
}

/** The first row at each place along a group, in the order of the rows. */
export function headsOf(rows: readonly Row[], group: ResultColumn): Map<Key, Row> {
  const heads = new Map<Key, Row>();
  for (const row of rows) {
    const key = keyOf(row, group);
    if (!heads.has(key)) heads.set(key, row);
  }
  return heads;
}
