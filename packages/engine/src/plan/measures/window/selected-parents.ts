import type { NodeOf } from '../../../language/measure/node';
import type { Value } from '../../../language/value/value';
import { fieldOf, type Field } from '../../../model/source';
import { Column } from '../../../scan/columns/column';
import { predicate, valueTest } from '../../../scan/predicate';
import { coverageOf } from '../../coverage/coverage';
import { startOfSet, endOfSet } from '../../coverage/intervals';
import { isOnMembers, groupsOn, type Scope } from '../../scope';
import { groupFor } from '../common/levels';
import {
  withChanges,
  withReader,
  type PlannedMeasure,
  type MeasureContext,
} from '../common/planned-measure';

/**
 * Plans a window along a hierarchy as if the query also grouped by the upper levels that it filters to
 * one member. The months of a selected year then continue the year before, as they do after a drill.
 */
export function withSelectedParents(
  node: NodeOf<'window'>,
  context: MeasureContext,
  plan: (context: MeasureContext) => PlannedMeasure,
): PlannedMeasure {
  const { planner, scope } = context;
  const levels = planner.source.hierarchies.get(node.along)?.levels ?? [];
  const isGrouped = (level: string): boolean => groupsOn(scope, level).length > 0;
  const parents = levels
    .slice(0, levels.findLastIndex(isGrouped) + 1)
    .filter((level) => !isGrouped(level));
  const members = parents.map((level) => onlyMemberOf(fieldOf(planner.source, level), scope));
  const runsAcrossParents = !node.filtered && node.partition !== 'parent';
  if (!runsAcrossParents || parents.length === 0 || members.includes(undefined))
    return plan(context);

  const groups = parents.map((field) => groupFor({ field }, context));
  const planned = plan(
    withChanges(context, { scope: { ...scope, groups: [...groups, ...scope.groups] } }),
  );
  return withReader(planned, (cells) =>
    planned.read(
      groups.reduce(
        (keyed, group, i) =>
          keyed.with(
            group,
            Column.encode(group.column.type, cells.count, () => members[i]!),
          ),
        cells,
      ),
    ),
  );
}

/** The one member of a field that passes a scope's filters. Undefined if there may be more, or none. */
function onlyMemberOf(field: Field, scope: Scope): Value | undefined {
  if (field.type === 'integer') {
    const { intervals, hasNull } = coverageOf(scope.filters, field);
    return !hasNull && endOfSet(intervals) === startOfSet(intervals) + 1
      ? startOfSet(intervals)
      : undefined;
  }
  const conditions = scope.filters.flatMap((filter) =>
    isOnMembers(filter, [field.name]) ? filter.condition : [],
  );
  const listed = conditions.find((condition) => condition.kind === 'in')?.values ?? [];
  const passing = listed.filter(predicate({ kind: 'and', conditions }, valueTest));
  return passing.length === 1 ? passing[0] : undefined;
}
