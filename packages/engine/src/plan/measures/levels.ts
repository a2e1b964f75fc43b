import { didYouMean, quote } from '../../language/error';
import { groupName, type Group } from '../../language/group/group';
import { GRANULARITIES } from '../../language/time/granularity';
import { pathTo } from '../../model/hierarchy';
import { keyOf } from '../../scan/walk';
import { bindGroup, type BoundGroup } from '../bind-group';
import { isOnLevel, narrowed, type Scope } from '../scope';
import { refuse, type Context } from './planned';

/** The levels of a hierarchy from the coarsest. A field or a group is a hierarchy of one level. */
export function levelsOf(
  hierarchy: string | readonly string[],
  context: Context,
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

/** The scope's groups in a hierarchy, from the coarsest. Buckets of one field are levels too. */
export function groupsAlong(hierarchy: string | readonly string[], context: Context): BoundGroup[] {
  const groups = levelsOf(hierarchy, context).flatMap((level) =>
    context.scope.groups
      .filter((group) => isOnLevel(group, level))
      .sort((a, b) => widthOf(b) - widthOf(a)),
  );
  return [...new Set(groups)];
}

/** Orders the groups of one field from the finest, which is the field itself. */
export function widthOf({ column: { bucket } }: BoundGroup): number {
  if (!bucket) return 0;
  return bucket.kind === 'step' ? bucket.step : GRANULARITIES.indexOf(bucket.granularity) + 1;
}

/** The group for a level that a measure names: a field as it is written, or a group of the query. */
export function groupFor(level: Group, context: Context): BoundGroup {
  const { source, scope, runtime } = context.planner;
  levelsOf([level.field], context);
  const named = source.fields.has(level.field)
    ? undefined
    : scope.groups.find((group) => isOnLevel(group, groupName(level)));
  return named ?? bindGroup(level, source, runtime.calendar);
}

/** The groups for some levels, each after the levels above it in its hierarchy. */
export function groupsDownTo(levels: readonly Group[], context: Context): BoundGroup[] {
  return levels.flatMap((level) => {
    const above = pathTo(level.field, context.planner.source).slice(0, -1);
    return [...above.map((field) => ({ field })), level].map((each) => groupFor(each, context));
  });
}

/** A scope split further by some groups. */
export interface Split {
  /** Lists the members: only those with rows that pass the filters. */
  readonly listing: Scope;
  /** Where measures are read. A member is the same inside an "Other" as outside it. */
  readonly scope: Scope;
}

/** Splits a scope further by some groups. */
export function splitBy(scope: Scope, groups: readonly BoundGroup[]): Split {
  const all = new Map(
    [...groups, ...scope.groups].map((group) => [keyOf(group.expression), group]),
  );
  const split = [...new Set([...scope.groups, ...all.values()])];
  const open = split.filter(
    ({ beside }) => !beside?.groups.every(({ expression }) => all.has(keyOf(expression))),
  );
  return { listing: narrowed({ ...scope, groups: split }), scope: { ...scope, groups: open } };
}
