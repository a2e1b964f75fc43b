import { didYouMean, quote } from '../error';
import type { NodeOf } from '../measure/node';
import type { BoundGroup } from '../plan/bind-group';
import { isOnLevel } from '../plan/scope';
import { GRANULARITIES } from '../time/granularity';
import { refuse, type Context, type Planned } from './planned';

/** Plans one of the source's own measures. */
export function planNamed({ name }: NodeOf<'named'>, context: Context): Planned {
  const { measures } = context.planner.source;
  const named = measures.get(name);
  if (!named) {
    refuse(context, `uses the unknown measure ${quote(name)}.${didYouMean(name, measures.keys())}`);
  }
  const within = [...context.within, name];
  if (context.within.includes(name)) {
    refuse(context, `is part of a cycle: ${within.map(quote).join(' uses ')}. Break it.`);
  }
  const planned = context.plan(named.node, { within });
  return { ...planned, format: named.display.format ?? planned.format };
}

/** Plans the cell's own member of a level, or its finest one in a hierarchy. */
export function planMember({ level }: NodeOf<'member'>, context: Context): Planned {
  const group = groupsAlong(level, context).findLast(({ isRemainder }) => !isRemainder);
  if (!group) return { type: undefined, read: ({ count }) => Array<null>(count).fill(null) };
  const { type, format } = group.column;
  return { type, format, read: (cells) => cells.key(group).toArray() };
}

/** The levels of a hierarchy from the coarsest. A field or a group is a hierarchy of one level. */
export function levelsOf(
  hierarchy: string | readonly string[],
  context: Context,
): readonly string[] {
  const { source, scope } = context.planner;
  const levels =
    typeof hierarchy === 'string' ? (source.hierarchies.get(hierarchy) ?? [hierarchy]) : hierarchy;
  for (const level of levels) {
    if (
      source.open ||
      source.fields.has(level) ||
      scope.groups.some((group) => isOnLevel(group, level))
    )
      continue;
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
  return levelsOf(hierarchy, context).flatMap((level) =>
    context.scope.groups
      .filter((group) => isOnLevel(group, level))
      .sort((a, b) => widthOf(b) - widthOf(a)),
  );
}

function widthOf({ column: { bucket } }: BoundGroup): number {
  if (!bucket) return 0;
  return bucket.kind === 'step' ? bucket.step : GRANULARITIES.indexOf(bucket.granularity) + 1;
}
