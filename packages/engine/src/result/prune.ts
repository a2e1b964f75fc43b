import { fieldsOf } from '../language/filter/where';
import { indexOfName } from '../language/query/check-query';
import type { Calendar, Clock } from '../language/time/calendar';
import type { FieldType } from '../language/value/value';
import { tableFields } from '../model/source';
import { bindFilter } from '../plan/bind-filter';
import { keptPositions } from '../plan/layout/keep';
import type { ResultShape } from '../plan/layout/result-shape';
import { MEMBER, TOTAL, type Roles } from '../plan/layout/roles';
import { measureColumn } from '../plan/measures/common/measure-column';
import type { Column } from '../scan/columns/column';
import { groupRows } from '../scan/columns/group-rows';
import { allRows, selectRows } from '../scan/columns/select-rows';
import type { Condition, Expression } from '../scan/expression';
import type { ResultTable } from './result-table';

/**
 * Binds a query's `having` to a condition on its columns. An untyped column takes the filter's
 * type.
 */
export function bindHaving(
  { query, names }: ResultShape,
  types: readonly (FieldType | undefined)[],
  calendar: Calendar & Clock,
): Condition | undefined {
  if (!query.having?.length) return undefined;
  for (const name of query.having.flatMap(fieldsOf))
    indexOfName(name, names, 'filter with having on');
  const columns = names.map((name, i) => ({
    name,
    type: types[i] ?? 'number',
    untyped: !types[i],
  }));
  return bindFilter({ and: query.having }, tableFields(query.source, { columns }), calendar);
}

/**
 * Applies `having`, `offset` and `limit` to sorted rows. They select among the non-total rows, and
 * a total is kept if any row below it is. The values of totals do not change.
 */
export function prune(
  sorted: Uint32Array,
  table: ResultTable,
  shape: ResultShape,
  having: Condition | undefined,
  keep: readonly (Condition | undefined)[],
): { rows: Uint32Array; isTruncated: boolean } {
  const { query, levels } = shape;
  const { offset = 0, limit = Infinity } = query;
  if (!having && offset === 0 && limit === Infinity && levels.every(({ top }) => !top)) {
    return { rows: sorted, isTruncated: false };
  }
  const isTotal = (row: number, level: number): boolean =>
    table.roles[level]!.valueAt(row) === TOTAL;
  const numberBy = (positions: readonly number[]): ReturnType<typeof groupRows> =>
    groupRows(
      allRows(table.rowCount),
      positions.flatMap((level) => [table.members[level]!, table.roles[level]!]),
    );

  let leaves =
    table.groupingSets.length === 1
      ? sorted
      : sorted.filter((row) => levels.every((_, level) => !isTotal(row, level)));
  if (having)
    leaves = selectRows(leaves, [having], (expression) => columnOf(expression, table, shape));

  // The limit counts whole rows of a pivot, so that it leaves no holes in one.
  const rowLevels = [...levels.keys()].filter((level) => !levels[level]!.group.column.pivoted);
  const pivotRows = numberBy(rowLevels);
  const ordinals = new Uint32Array(pivotRows.count);
  let seen = 0;
  const pinned = rowLevels.flatMap((level) =>
    [...keptPositions(table.members[level]!, keep[level])].filter(
      (row) => table.roles[level]!.valueAt(row) === MEMBER,
    ),
  );
  const pinnedRows = new Set(pinned);
  const page = leaves.filter((row) => {
    const ordinal = (ordinals[pivotRows.groups[row]!] ||= ++seen);
    return (ordinal > offset && ordinal <= offset + limit) || pinnedRows.has(row);
  });

  const isKept = new Uint8Array(table.rowCount);
  for (const row of page) isKept[row] = 1;
  for (const roles of table.groupingSets.filter((each) => each.includes(TOTAL))) {
    const groupedLevels = [...levels.keys()].filter((level) => roles[level] !== TOTAL);
    const { groups, count } = numberBy(groupedLevels);
    const hasLeaf = new Uint8Array(count).fill(Number(groupedLevels.length === 0));
    // The total of a pivot's column covers the rows past the limit too.
    for (const row of groupedLevels.some((level) => rowLevels.includes(level)) ? page : leaves)
      hasLeaf[groups[row]!] = 1;
    for (const row of rowsOf(roles, table)) isKept[row] = hasLeaf[groups[row]!]!;
  }
  return { rows: sorted.filter((row) => isKept[row]), isTruncated: seen > offset + limit };
}

function rowsOf(roles: Roles, table: ResultTable): Uint32Array {
  return allRows(table.rowCount).filter((row) =>
    roles.every((role, level) => table.roles[level]!.valueAt(row) === role),
  );
}

function columnOf(expression: Expression, table: ResultTable, { names }: ResultShape): Column {
  const position = expression.kind === 'column' ? names.indexOf(expression.name) : -1;
  const member = table.members[position];
  if (member) return member;
  const { values, type } = table.measure(position - table.members.length);
  return measureColumn(values, type);
}
