import type { Source } from '../model/source';
import { Column } from '../scan/columns/column';
import { predicate, valueTest } from '../scan/predicate';
import type { BoundGroup } from './bind-group';
import { Cells } from './cells';
import { withFilledCells } from './fill/fill-cells';
import { isOnMembers, type Scope } from './scope';

/** Adds the cells that a window along a group steps over although they have no rows. */
export function withListedMembers(
  cells: Cells,
  group: BoundGroup,
  scope: Scope,
  source: Source,
): Cells {
  return withDeclaredMembers(withFilledCells(cells, scope), group, scope, source);
}

/** Adds a cell for each of a group's declared `members` that passes the filters on its field. */
export function withDeclaredMembers(
  cells: Cells,
  group: BoundGroup,
  scope: Scope,
  { fields }: Source,
): Cells {
  const { field = '', bucket, type } = group.column;
  const members = fields.get(field)?.members;
  if (!members || bucket || group.isOther || group.sets) return cells;
  const tests = scope.filters
    .filter((filter) => isOnMembers(filter, [field]))
    .map(({ condition }) => predicate(condition, valueTest));
  const shown = members.filter((member) => tests.every((passes) => passes(member)));
  const key = Column.concat([cells.key(group), Column.of(type, shown)]);
  const others = scope.groups.filter((other) => other !== group);
  return cells.distinct(others).cross(Cells.of(key.length, [group], [key]).distinct([group]));
}
