import type { Value } from '../language/value/value';
import type { ResultShape } from '../plan/layout/result-shape';
import type { Sort } from '../plan/layout/sorts';
import { memberWeights } from '../plan/member-order';
import { Planner } from '../plan/planner';
import { collated } from '../scan/columns/collate';
import { Column } from '../scan/columns/column';
import type { SortKey } from '../scan/columns/sort-rows';
import { ResultTable } from './result-table';
import type { TextOrder } from './text-order';

/** Resolves sort criteria to the table columns to sort by. */
export function sortKeys(
  sorts: readonly Sort[],
  table: ResultTable,
  shape: ResultShape,
  planner: Planner,
  textOrder: TextOrder,
): SortKey[] {
  return sorts.flatMap((sort, position): SortKey[] => {
    if (sort.by === 'role') return [{ column: table.roles[sort.level]! }];
    if (sort.by === 'measure') return [{ column: table.sortedBy(position), desc: sort.desc }];
    const columns = [
      weightsOf(sort.level, table, shape, planner) ?? [],
      collated(table.members[sort.level]!, textOrder(shape.levels[sort.level]!.group.column)),
    ];
    return columns.flat().map((column) => ({ column, desc: sort.desc }));
  });
}

/** The sort weights of a level with a custom order: declared members, a derived field, or sets. */
function weightsOf(
  level: number,
  { members }: ResultTable,
  { levels }: ResultShape,
  planner: Planner,
): Column | undefined {
  const { group } = levels[level]!;
  const { sets, column } = group;
  const levelMembers = members[level]!;
  if (!sets) return memberWeights(group, levelMembers, planner);
  const listed = (row: number): readonly Value[] =>
    column.field === undefined
      ? [...sets.keys()]
      : (sets.get(members[level - 1]!.valueAt(row)) ?? []);
  return Column.encode('integer', levelMembers.length, (row) =>
    listed(row).indexOf(levelMembers.valueAt(row)),
  );
}
