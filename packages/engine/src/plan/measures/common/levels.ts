import { didYouMean, quote } from '../../../language/error';
import { groupName, type Group } from '../../../language/group/group';
import { GRANULARITIES } from '../../../language/time/granularity';
import { levelPath } from '../../../model/hierarchy';
import { keyOf } from '../../../scan/walk';
import { bindGroup, type BoundGroup } from '../../bind-group';
import { isOnLevel, promoteMeasureFilters, groupsOn, isOnFields, type Scope } from '../../scope';
import { refuse, withChanges, type MeasureContext } from './planned-measure';

/**
 * Resolves and validates a hierarchy's levels, coarsest first. A field or group name is one level.
 */
export function levelsOf(
  hierarchy: string | readonly string[],
  context: MeasureContext,
): readonly string[] {
  const { source, scope } = context.planner;
  const levels =
    typeof hierarchy === 'string'
      ? (source.hierarchies.get(hierarchy)?.levels ?? [hierarchy])
      : hierarchy;
  for (const level of levels) {
    const isGroup = [...scope.groups, ...context.scope.groups].some((group) =>
      isOnLevel(group, level),
    );
    if (source.open || source.fields.has(level) || isGroup) continue;
    if (source.hierarchies.has(level)) {
      refuse(context, `uses the hierarchy ${quote(level)} as a level. Name one of its levels.`);
    }
    const hint = didYouMean(level, [...source.hierarchies.keys(), ...source.fields.keys()]);
    refuse(
      context,
      `uses ${quote(level)}, which is not a field or a hierarchy of source ${quote(source.name)}.${hint}`,
    );
  }
  return levels;
}

/**
 * The scope's groups in a hierarchy, coarsest first. Different buckets of a field count as levels.
 */
export function groupsInHierarchy(
  hierarchy: string | readonly string[],
  context: MeasureContext,
): BoundGroup[] {
  const groups = levelsOf(hierarchy, context).flatMap((level) =>
    context.scope.groups
      .filter((group) => isOnLevel(group, level))
      .sort((a, b) => coarsenessOf(b) - coarsenessOf(a)),
  );
  return [...new Set(groups)];
}

/** A sort key for the groups of one field: 0 for the unbucketed field, more for coarser buckets. */
export function coarsenessOf({ column: { bucket } }: BoundGroup): number {
  if (!bucket) return 0;
  return bucket.kind === 'step' ? bucket.step : GRANULARITIES.indexOf(bucket.granularity) + 1;
}

/**
 * Resolves a level that a measure names to a group: a source field, or else a group of the query.
 */
export function groupFor(level: Group, context: MeasureContext): BoundGroup {
  const { source, scope, runtime } = context.planner;
  levelsOf([level.field], context);
  const named = source.fields.has(level.field)
    ? undefined
    : scope.groups.find((group) => isOnLevel(group, groupName(level)));
  return named ?? bindGroup(level, source, runtime.calendar);
}

/** Resolves levels to groups, each preceded by its ancestors in its hierarchy. */
export function groupsWithAncestors(
  levels: readonly Group[],
  context: MeasureContext,
): BoundGroup[] {
  return levels.flatMap((level) => {
    if (level.fill)
      refuse(
        context,
        `fills the level ${quote(level.field)}, but only a query's groups can be filled. Leave out fill there.`,
      );
    const above = levelPath(level.field, context.planner.source).slice(0, -1);
    return [...above.map((field) => ({ field })), level].map((each) => groupFor(each, context));
  });
}

/** The context with each slicing level that it does not group by held at its present member. */
export function withSlicesPinned(context: MeasureContext): MeasureContext {
  const { scope, planner } = context;
  const ungrouped = planner.slicedFields.filter((field) => groupsOn(scope, field).length === 0);
  return withChanges(context, {
    scope: { ...scope, pinnedSlices: [...(scope.pinnedSlices ?? []), ...ungrouped] },
  });
}

/** A scope with additional groups. */
export interface Split {
  /**
   * The scope for listing members. It has only those with rows that pass the measure's filters too.
   */
  readonly listing: Scope;
  /**
   * The scope for reading measures. It omits "Other" groups that the added groups make redundant.
   */
  readonly scope: Scope;
}

/** Adds groups to a scope. */
export function splitBy(scope: Scope, groups: readonly BoundGroup[]): Split {
  const all = new Map(
    [...groups, ...scope.groups].map((group) => [keyOf(group.expression), group]),
  );
  const split = [...new Set([...scope.groups, ...all.values()])];
  const open = split.filter(
    ({ excludedTop }) => !excludedTop?.groups.every(({ expression }) => all.has(keyOf(expression))),
  );
  return {
    listing: promoteMeasureFilters({ ...scope, groups: split }),
    scope: { ...scope, groups: open },
  };
}

/** Whether a filter, or a slice, restricts the scope to some members of these fields. */
export function isRestricted(
  fields: readonly string[],
  { scope, planner }: MeasureContext,
): boolean {
  return (
    scope.filters.some((filter) => isOnFields(filter, fields)) ||
    planner.slicedFields.some((field) => fields.includes(field))
  );
}
