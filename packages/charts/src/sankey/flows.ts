import { rowKind, type ResultColumn, type Row, type Value } from '@imkit/engine';
import { group as groupRows, sum } from 'd3-array';
import { serializeKey, keyOf } from '../axis/key';
import { numberIn } from '../axis/series';

/** A node or a link: the rows of the result that pass through it, and one row that sums them. */
export interface Flow {
  /** The summed row, flagged as a total over all groups but the flow's own. */
  readonly row: Row;
  readonly rows: readonly Row[];
}

/**
 * Identifies a flow. It includes the group's name, so the same value in two groups is two nodes.
 */
export function flowId(row: Row, groups: readonly ResultColumn[]): string {
  return JSON.stringify(groups.map((group) => [group.name, serializeKey(keyOf(row, group))]));
}

/** Sums rows by some of their groups, in the order in which those first appear. */
export function flowsBy(
  rows: readonly Row[],
  own: readonly ResultColumn[],
  columns: readonly ResultColumn[],
): Flow[] {
  const rowsByFlow = groupRows(rows, (row) => flowId(row, own));
  const measures = columns.filter(({ role }) => role === 'measure');
  const $totals = columns.flatMap((column) =>
    column.role === 'group' && !own.includes(column) ? column.name : [],
  );
  return [...rowsByFlow.values()].map((members) => {
    const sums = measures.map((measure): [string, Value] => [
      measure.name,
      sum(members, (row) => numberIn(row, measure)),
    ]);
    const cells = Object.fromEntries([...sums, ...$totals.map((name) => [name, null] as const)]);
    return { row: Object.assign({}, members[0], cells, { $totals }), rows: members };
  });
}

/** Flags the rows whose value in a group is not in `kept` as that group's "Other". */
export function flagOthers(rows: readonly Row[], { name }: ResultColumn, kept: Value[]): Row[] {
  return rows.map((row) =>
    rowKind(row, name) === 'member' && kept.includes(row[name] ?? null)
      ? row
      : Object.assign({}, row, { [name]: null }, { $other: { ...row.$other, [name]: kept } }),
  );
}
