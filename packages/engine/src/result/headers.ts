import { asRow, type ResultColumn, type Row } from '../language/query/result';
import { isTime, type Value } from '../language/value/value';
import { Column } from '../scan/columns/column';
import type { SortKey } from '../scan/columns/sort-rows';

/** Whether a result row is a total, a member or "Other" in one group. */
export type RowKind = 'total' | 'member' | 'other';

const KINDS: readonly RowKind[] = ['total', 'member', 'other'];

/** Whether a row is a total, a member or "Other" in a group. */
export function rowKind(row: Row, group: string): RowKind {
  if (row.$totals?.includes(group)) return 'total';
  return row.$other && Object.hasOwn(row.$other, group) ? 'other' : 'member';
}

/** A key that is equal for rows with the same member, total or "Other" in each of the groups. */
export function rowKeyOf(row: Row, groups: readonly ResultColumn[]): string {
  return JSON.stringify(groups.map(({ name }) => [rowKind(row, name), row[name]]));
}

/** The row without its measures, and with only some of its groups. */
export function headerOf(row: Row, groups: readonly ResultColumn[]): Row {
  const names = groups.map(({ name }) => name);
  const $totals = row.$totals?.filter((name) => names.includes(name)) ?? [];
  const others = Object.entries(row.$other ?? {}).filter(([name]) => names.includes(name));
  return asRow({
    ...Object.fromEntries(names.map((name) => [name, row[name] ?? null])),
    ...($totals.length > 0 && { $totals }),
    ...(others.length > 0 && { $other: Object.fromEntries(others) }),
  });
}

/**
 * The keys that sort rows by a column: totals first, then its values or their `ranks`, then
 * "Other".
 */
export function keysOf(
  rows: readonly Row[],
  { name, type, role }: ResultColumn,
  desc = false,
  ranks?: ReadonlyMap<unknown, number>,
): SortKey[] {
  const valueAt = (row: number): Value => rows[row]![name] ?? null;
  const column = Column.encode(isTime(type) ? 'string' : type, rows.length, valueAt);
  const values = {
    column: ranks ? column.map('integer', (value) => ranks.get(value) ?? null) : column,
    desc,
  };
  if (role !== 'group') return [values];
  const kinds = Column.encode('integer', rows.length, (row) =>
    KINDS.indexOf(rowKind(rows[row]!, name)),
  );
  return [{ column: kinds }, values];
}
