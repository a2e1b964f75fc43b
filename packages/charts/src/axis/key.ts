import { rowKind, type ResultColumn, type Row, type Value } from '@imkit/engine';

/** Identifies a row within one group: its value, or a symbol for "Other" or a total. */
export type GroupKey = Value | symbol;

const SPECIAL_KEYS = { other: Symbol('other'), total: Symbol('total') };

/** A row's key in a group. "Other", a total and null have three different keys. */
export function keyOf(row: Row, { name }: ResultColumn): GroupKey {
  const kind = rowKind(row, name);
  return kind === 'member' ? (row[name] ?? null) : SPECIAL_KEYS[kind];
}

/** Whether a key is a real value, and not null, "Other" or a total. */
export function isValueKey(key: GroupKey): key is NonNullable<Value> {
  return key !== null && typeof key !== 'symbol';
}

/** Serializes a key. Keys of different types give different strings. */
export function serializeKey(key: GroupKey): string {
  return `${typeof key} ${String(key)}`;
}

/** The first row for each key of a group, in row order. */
export function firstRowByKey(rows: readonly Row[], group: ResultColumn): Map<GroupKey, Row> {
  const firstRows = new Map<GroupKey, Row>();
  for (const row of rows) {
    const key = keyOf(row, group);
    if (!firstRows.has(key)) firstRows.set(key, row);
  }
  return firstRows;
}
