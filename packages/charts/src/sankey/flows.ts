import { rowKind, type ResultColumn, type Row, type Value } from '@imkit/engine';
import { idOf, keyOf } from '../axis/key';
import { numberIn } from '../axis/series';

/** A node or a link: the rows of the result that pass through it, and one row that sums them. */
export interface Flow {
  /** A total over every group but its own. */
  readonly row: Row;
  readonly rows: readonly Row[];
}

/** Tells flows apart. It names the group too, so one name at two levels is two nodes. */
export function flowId(row: Row, groups: readonly ResultColumn[]): string {
  return JSON.stringify(groups.map((group) => [group.name, idOf(keyOf(row, group))]));
}

/** Sums rows by some of their groups, in the order in which those first appear. */
export function flowsBy(
  rows: readonly Row[],
  own: readonly ResultColumn[],
  columns: readonly ResultColumn[],
): Flow[] {
  const through = new Map<string, Row[]>();
  for (const row of rows) {
    const id = flowId(row, own);
    const held = through.get(id) ?? [];
    through.set(id, held);
    held.push(row);
  }
  const measures = columns.filter(({ role }) => role === 'measure');
  const $totals = columns.flatMap((column) =>
    column.role === 'group' && !own.includes(column) ? column.name : [],
  );
  return [...through.values()].map((members) => {
    const sums = measures.map((measure): [string, Value] => [
      measure.name,
      members.reduce((sum, row) => sum + (numberIn(row, measure) ?? 0), 0),
    ]);
    const cells = Object.fromEntries([...sums, ...$totals.map((name) => [name, null] as const)]);
    return { row: Object.assign({}, members[0], cells, { $totals }), rows: members };
  });
}

/** Flags all but some members of a group as its "Other". */
export function keepOnly(rows: readonly Row[], { name }: ResultColumn, kept: Value[]): Row[] {
  return rows.map((row) =>
    rowKind(row, name) === 'member' && kept.includes(row[name] ?? null)
      ? row
      : Object.assign({}, row, { [name]: null }, { $other: { ...row.$other, [name]: kept } }),
  );
}
