import type { Value } from '../language/value/value';
import { groupRows } from '../scan/columns/group-rows';
import { allRows } from '../scan/columns/select-rows';
import type { Condition } from '../scan/expression';
import { canonical, joinConditions } from '../scan/walk';
import type { BoundGroup, TopMembers } from './bind-group';
import type { Cells } from './cells';

/** The group that is true for the rows which a top N leaves over. */
export function remainderOf(top: TopMembers): BoundGroup {
  const cases = [{ when: membersCondition(top.kept, top.groups), then: false }];
  return {
    ...top.groups.at(-1)!,
    expression: { kind: 'case', type: 'boolean', cases, otherwise: true },
    isRemainder: true,
    beside: top,
  };
}

/** The condition that keeps exactly the rows of some cells. */
export function membersCondition(cells: Cells, groups: readonly BoundGroup[]): Condition {
  const parents = groups.slice(0, -1);
  const last = groups.at(-1)!;
  const families = groupRows(
    allRows(cells.count),
    parents.map((group) => cells.key(group)),
  );
  const members = families.samples.map((): Value[] => []);
  families.groups.forEach((family, cell) => members[family]!.push(cells.key(last).valueAt(cell)));
  const conditions = families.samples.map((sample, family) =>
    joinConditions('and', [
      ...parents.map((group) => oneOf(group, [cells.key(group).valueAt(sample)])),
      oneOf(last, members[family]!.sort()),
    ]),
  );
  return joinConditions('or', canonical(conditions));
}

function oneOf({ expression }: BoundGroup, values: readonly Value[]): Condition {
  return { kind: 'in', of: expression, values };
}
