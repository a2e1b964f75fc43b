import type { ValueInput } from '../../language/filter/filter';
import { Column } from '../../scan/columns/column';
import { Cells } from '../cells';
import { withFilledCells } from '../fill/fill-cells';
import { withDeclaredMembers } from '../listed-members';
import { memberOf } from '../member-of';
import type { Planner } from '../planner';
import type { Scope } from '../scope';
import type { ResultShape } from './result-shape';

/** The single cell that a query's `at` option names. */
export function cellAt(
  at: Readonly<Record<string, ValueInput>>,
  { groups }: Scope,
  planner: Planner,
): Cells {
  const keys = groups.map((group) =>
    Column.of(group.column.type, [
      memberOf(at[group.column.name] ?? null, group, planner.runtime.calendar),
    ]),
  );
  return Cells.of(1, groups, keys);
}

/** Adds the cells without rows that `fill`, a field's `members` or `emptyCells` requires. */
export function withEmptyCells(cells: Cells, scope: Scope, { query, source }: ResultShape): Cells {
  const axes = [undefined, true].map((pivoted) =>
    scope.groups.filter(({ column }) => column.pivoted === pivoted),
  );
  // A member without rows has no children, so only the last group of each axis gains members.
  const listed = axes
    .flatMap((axis) => axis.slice(-1))
    .reduce(
      (result, group) => withDeclaredMembers(result, group, scope, source),
      withFilledCells(cells, scope),
    );
  return query.emptyCells ? listed.distinct(axes[0]!).cross(listed.distinct(axes[1]!)) : listed;
}
