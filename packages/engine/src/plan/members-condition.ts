import type { Value } from '../language/value/value';
import { groupRows } from '../scan/columns/group-rows';
import { allRows } from '../scan/columns/select-rows';
import type { Condition } from '../scan/expression';
import { canonical, joinConditions } from '../scan/walk';
import type { BoundGroup, TopMembers } from './bind-group';
import type { Cells } from './cells';

/** Builds the boolean group that is true for the rows outside a top N. */
export function otherGroupOf(top: TopMembers): BoundGroup {
  const cases = [{ when: membersCondition(top.kept, top.groups), then: false }];
  return {
    ...top.groups.at(-1)!,
    expression: { kind: 'case', type: 'boolean', cases, otherwise: true },
    isOther: true,
    excludedTop: top,
  };
}

/** The condition that selects exactly the rows of some cells. */
export function membersCondition(cells: Cells, groups: readonly BoundGroup[]): Condition {
  const parents = groups.slice(0, -1);
  const last = groups.at(-1)!;
  const siblings = groupRows(
    allRows(cells.count),
    parents.map((group) => cells.key(group)),
  );
  const members = siblings.samples.map((): Value[] => []);
  siblings.groups.forEach((parentId, cell) =>
    members[parentId]!.push(cells.key(last).valueAt(cell)),
  );
  const conditions = siblings.samples.map((sample, parentId) =>
    joinConditions('and', [
      ...parents.map((group) => oneOf(group, [cells.key(group).valueAt(sample)])),
      oneOf(last, members[parentId]!.sort()),
    ]),
  );
  return joinConditions('or', canonical(conditions));
}

function oneOf({ expression }: BoundGroup, values: readonly Value[]): Condition {
  return { kind: 'in', of: expression, values };
}
