import type { Value } from '../language/value/value';
import { fieldOf } from '../model/source';
import type { Task } from '../scan/async/task';
import { groupRows } from '../scan/columns/group-rows';
import { allRows } from '../scan/columns/select-rows';
import { sortRows } from '../scan/columns/sort-rows';
import type { Condition, Expression } from '../scan/expression';
import { keyOf, joinConditions, canonical, dependsOnlyOn } from '../scan/walk';
import { bindGroup, type BoundGroup } from './bind-group';
import { withListedMembers } from './listed-members';
import { memberOrder } from './member-order';
import { Planner } from './planner';
import type { Scope } from './scope';
import type { Slice } from './slice';

/**
 * The slices of a scope: one for each slicing level whose members its cells would otherwise add up.
 * Only the filters and groups on that level choose the member, so every product of a month is read
 * at the same snapshot.
 */
export function slicesOf(scope: Scope, planner: Planner): Slice[] {
  const { source, runtime } = planner;
  return [...source.hierarchies.values()].flatMap(({ levels: [name = ''], slicing }) => {
    if (!slicing || !planner.slicedFields.includes(name) || scope.crossedSlices?.includes(name))
      return [];
    const level = bindGroup({ field: name }, source, runtime.calendar);
    const followsLevel = (expression: Expression): boolean =>
      dependsOnlyOn(expression, level.expression);
    const groups = scope.pinnedSlices?.includes(name)
      ? []
      : scope.groups.filter((group) => !group.isOther && followsLevel(group.expression));
    if (groups.some((group) => hasOneMemberEach(group, level))) return [];

    const filters = scope.filters.flatMap(({ condition }) => {
      const implied = impliedCondition(condition, followsLevel);
      return implied ? { fields: [name], condition: implied } : [];
    });
    const parts = [
      groups.map(({ expression }) => expression),
      filters.map(({ condition }) => condition),
    ];
    return {
      key: JSON.stringify([name, slicing, ...parts.map((list) => canonical<object>(list))]),
      condition: () => chooseMembers(level, { groups, filters }, slicing === 'last', planner),
    };
  });
}

/**
 * What a condition requires of some expressions, whatever its other tests give: "January in Paris, or
 * February in Lyon" requires January or February. Undefined if it requires nothing of them.
 */
function impliedCondition(
  condition: Condition,
  isKept: (expression: Expression) => boolean,
  isNegated = false,
): Condition | undefined {
  if ('of' in condition) return isKept(condition.of) ? condition : undefined;
  if (condition.kind === 'not') {
    const inner = impliedCondition(condition.condition, isKept, !isNegated);
    return inner && { kind: 'not', condition: inner };
  }
  const { kind, conditions } = condition;
  const parts = conditions.flatMap((part) => impliedCondition(part, isKept, isNegated) ?? []);
  if (parts.length === conditions.length) return { kind, conditions: parts };
  const needsEveryPart = (kind === 'and') !== isNegated;
  return needsEveryPart && parts.length > 0 ? joinConditions(kind, parts) : undefined;
}

function hasOneMemberEach({ expression }: BoundGroup, level: BoundGroup): boolean {
  const isDayOfDate =
    expression.kind === 'bucket' &&
    expression.type === 'date' &&
    expression.bucket.kind === 'time' &&
    expression.bucket.granularity === 'DAY';
  return isDayOfDate || keyOf(expression) === keyOf(level.expression);
}

/** The condition that selects the first or last member of a level in each cell of a scope. */
function* chooseMembers(
  level: BoundGroup,
  { groups, filters }: Scope,
  desc: boolean,
  parent: Planner,
): Task<Condition> {
  const scope = { groups: [...groups, level], filters };
  const planner = parent.fork({ scope, slicedFields: [], ignoresFilters: true });
  const listCells = planner.cells(scope);
  const field = fieldOf(planner.source, level.column.name);
  if (groups.length === 0 && !field.members && !field.compare && !field.derived) {
    planner.page(scope, { orderBy: [{ column: 0, desc }], limit: 1 });
  }
  yield* planner.fetch();

  const cells =
    groups.length > 0 ? listCells() : withListedMembers(listCells(), level, scope, planner.source);
  const members = cells.key(level);
  const order = memberOrder(level, members, planner).map((column) => ({ column, desc }));
  const { groups: cellOf } = groupRows(
    allRows(cells.count),
    groups.map((group) => cells.key(group)),
  );
  const chosen = new Map<number, Value>();
  for (const row of sortRows(allRows(cells.count), order)) {
    if (!chosen.has(cellOf[row]!)) chosen.set(cellOf[row]!, members.valueAt(row));
  }
  return { kind: 'in', of: level.expression, values: [...chosen.values()].sort() };
}
