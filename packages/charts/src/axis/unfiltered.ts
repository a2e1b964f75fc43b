import { count, filter, groupName, groupsOf, toGroups } from '@imkit/engine';
import type { Group, Query, Result, ResultColumn, Row, Value } from '@imkit/engine';
import type { DrawContext } from '../chart/drawing';
import type { Mark } from '../mark/mark';
import { firstRowByKey, keyOf, serializeKey } from './key';
import type { SeriesTable } from './series';

/** A visual's result without the filters of other visuals. */
export interface Unfiltered {
  readonly result: Result;
  /** Whether the query picks some members, so that the visual's own result decides which. */
  readonly isRanked: boolean;
}

/** A result with its unfiltered values. */
export interface WithUnfiltered {
  readonly result: Result;
  /** The unfiltered row of each row. It is empty if the visual is not filtered. */
  readonly wholes: ReadonlyMap<Row, Row>;
}

/** Whether a query returns only some members, which depend on its filters. */
export function isRanked(query: Query): boolean {
  return (
    (query.limit ?? query.offset ?? query.having) !== undefined ||
    groupsOf(query).some(({ top }) => top)
  );
}

/** Adapts an unfiltered query to return the members of `shown`, and an "Other" of the same rest. */
export function forMembersOf(shown: Result, query: Query): Query {
  if (!isRanked(query)) return query;
  const keep: Record<string, Value[]> = {};
  const measures = { ...query.measures };
  const pin = (group: Group): Group => {
    const name = groupName(group);
    const column = shown.columns.find((each) => each.name === name);
    if (!column) return group;
    const keys = [...firstRowByKey(shown.rows, column).keys()];
    // Sorted, so that a change of rank alone needs no query.
    const members = keys.filter((key) => typeof key !== 'symbol').sort();
    if (!group.other) {
      keep[name] = members;
      return group;
    }
    const by = `${name} (shown)`;
    measures[by] = count().filter(filter(group.field).in(...members));
    return { ...group, by, desc: true, top: Math.max(1, members.length) };
  };
  const [groupBy, pivotBy] = [query.groupBy, query.pivotBy].map((axis) => toGroups(axis).map(pin));
  return { ...query, groupBy, pivotBy, measures, keep, having: undefined, offset: undefined };
}

/**
 * Pairs rows with their unfiltered ones. Members that the filters removed return as empty rows, in
 * the unfiltered order, so that the marks stay in place. A ranked visual keeps its own members.
 */
export function withUnfiltered(result: Result, unfiltered: Unfiltered | undefined): WithUnfiltered {
  const wholes = new Map<Row, Row>();
  const groupsIn = ({ columns }: Result): ResultColumn[] =>
    columns.filter(({ role }) => role === 'group');
  const groups = groupsIn(result);
  // One of the two results may still be that of another drill level.
  if (
    !unfiltered ||
    !groups[0] ||
    JSON.stringify(groups) !== JSON.stringify(groupsIn(unfiltered.result))
  )
    return { result, wholes };
  const idOf = (row: Row): string =>
    JSON.stringify(groups.map((group) => serializeKey(keyOf(row, group))));
  const own = new Map(result.rows.map((row) => [idOf(row), row]));
  const shown = firstRowByKey(result.rows, groups[0]);
  const blanks = Object.fromEntries(
    result.columns.flatMap(({ name, role }) => (role === 'group' ? [] : [[name, null]])),
  );
  for (const whole of unfiltered.result.rows) {
    if (!unfiltered.isRanked || shown.has(keyOf(whole, groups[0])))
      wholes.set(own.get(idOf(whole)) ?? { ...whole, ...blanks }, whole);
  }
  const rows = unfiltered.isRanked
    ? [...result.rows, ...wholes.keys()]
    : [...wholes.keys(), ...result.rows];
  return { result: { ...result, rows: [...new Set(rows)] }, wholes };
}

/** The same series with their unfiltered values, or undefined if there are none. */
export function wholeTable(
  table: SeriesTable,
  wholes: WithUnfiltered['wholes'],
): SeriesTable | undefined {
  if (wholes.size === 0) return undefined;
  const series = table.series.map((each) => ({
    ...each,
    rows: new Map([...each.rows].map(([key, row]) => [key, wholes.get(row) ?? {}])),
  }));
  return { ...table, series };
}

/** Adds the unfiltered values to the marks' tooltips and names. */
export function describeWholes(
  marks: readonly Mark[],
  { result, wholes }: WithUnfiltered,
  { text, labelOf }: DrawContext,
): readonly Mark[] {
  if (wholes.size === 0) return marks;
  const measures = result.columns.filter(({ role }) => role === 'measure');
  return marks.map((mark) => {
    const whole = wholes.get(mark.row);
    if (!whole) return mark;
    const details = measures.map((each) => ({
      label: text.unfiltered(each.label),
      value: labelOf(whole, each),
    }));
    return { ...mark, details: [...(mark.details ?? []), ...details] };
  });
}
