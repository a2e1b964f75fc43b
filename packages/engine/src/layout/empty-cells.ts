import type { ValueInput } from '../filter/filter';
import { Column } from '../memory/column';
import type { BoundGroup } from '../plan/bind-group';
import { Cells } from '../plan/cells';
import { memberOf } from '../plan/member-of';
import type { Planner } from '../plan/planner';
import { isOnFields, type Scope } from '../plan/scope';
import { predicate, valueTest } from '../scan/predicate';
import type { Value } from '../value/value';
import type { Outline } from './outline';

/** The one cell with the given members. */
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

/** The cells that have rows, with those that a field's list of members or the query asks for too. */
export function withEmptyCells(cells: Cells, scope: Scope, { query, source }: Outline): Cells {
  const listed = scope.groups.reduce((partly, group) => {
    const { field, bucket } = group.column;
    const members =
      bucket || group.isRemainder || group.sets
        ? undefined
        : source.fields.get(field ?? '')?.members;
    return members ? withMembers(partly, group, members, scope) : partly;
  }, cells);
  if (!query.emptyCells) return listed;
  const onAxis = (pivoted: true | undefined): Cells =>
    listed.distinct(scope.groups.filter(({ column }) => column.pivoted === pivoted));
  return onAxis(undefined).cross(onAxis(true));
}

function withMembers(
  cells: Cells,
  group: BoundGroup,
  members: readonly Value[],
  scope: Scope,
): Cells {
  const tests = scope.filters
    .filter((filter) => isOnFields(filter, [group.column.field!]))
    .map(({ condition }) => predicate(condition, valueTest));
  const shown = Column.of(
    group.column.type,
    members.filter((member) => tests.every((passes) => passes(member))),
  );
  const key = Column.concat([cells.key(group), shown]);
  const others = scope.groups.filter((other) => other !== group);
  return cells.distinct(others).cross(Cells.of(key.length, [group], [key]).distinct([group]));
}
