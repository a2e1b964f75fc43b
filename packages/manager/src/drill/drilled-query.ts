import {
  drillMeasure,
  groupsOf,
  Measure,
  QUERY_KEYS,
  toGroups,
  type Group,
  type Query,
} from '@imkit/engine';
import { isPick } from '../filter/stored-filter';
import { isList, isRecord } from '../plain-data';
import { hasBuckets } from '../selection/finest-groups';
import type { SourceReader } from '../source-resolver';
import { GroupNames, type Move } from './group-names';
import type { ParsedPath } from './parse-paths';
import type { DrillPosition } from './position';

/** A path, with the group that it starts from and the level that the filters lead to. */
export interface FollowedPath {
  readonly path: ParsedPath;
  readonly top: Group;
  readonly position: DrillPosition;
}

/** Whether a level's option changes the query, rather than being passed to the visual. */
export function isQueryKey(key: string): boolean {
  return QUERY_KEYS.includes(key);
}

/** Rewrites a visual's query as it would have been written for its current drill levels. */
export function drilledQuery(
  own: Query,
  followed: readonly FollowedPath[],
  sources: SourceReader,
): Query {
  const query = withLevels(own, followed);
  if (followed.every(({ position }) => !position.selected?.length)) return query;

  const source = sources.get(query);
  const movesOf = (key: keyof Query): Move[] => followed.flatMap((each) => moveOf(each, key));
  const follow = (key: keyof Query): GroupNames => new GroupNames(movesOf(key), source, sources);
  const grouped = groupsOf(query).map(({ field }) => field);
  const drill = {
    source,
    grouped,
    steps: movesOf('measures')
      .filter(({ from }) => !grouped.includes(from.field))
      .map(({ from, to, passed }) => ({ from: from.field, to: to.field, passed })),
    pinned: followed.flatMap(pinnedFields),
  };
  // Malformed options are left as they are, for the engine to report.
  const { measures, orderBy, rollup, having, keep, at } = query;
  return {
    ...query,
    ...(isRecord(measures) && {
      measures: Object.fromEntries(
        Object.entries(measures).map(([name, measure]) => [
          name,
          measure instanceof Measure ? drillMeasure(measure, drill) : measure,
        ]),
      ),
    }),
    ...(isList(orderBy) && {
      orderBy: orderBy.map((order) => ({ ...order, field: follow('orderBy').name(order.field) })),
    }),
    ...(isList(rollup) && { rollup: rollup.map((name) => follow('rollup').name(name)) }),
    ...(isList(having) && {
      having: having.flatMap((where) => follow('having').where(where) ?? []),
    }),
    ...(keep && { keep: follow('keep').members(keep) }),
    ...(at && { at: follow('at').members(at) }),
  };
}

/** Puts in the groups of the current levels, and the query keys among their options. */
function withLevels(query: Query, followed: readonly FollowedPath[]): Query {
  const positions = followed.map(({ position }) => position);
  const overrides: Partial<Query> = Object.fromEntries(
    positions.flatMap(({ options }) => Object.entries(options)).filter(([key]) => isQueryKey(key)),
  );
  // If a level replaces a measure, the level's first measure sorts and ranks instead.
  const measures = Object.keys(overrides.measures ?? {});
  const isReplaced = (name: string): boolean =>
    Object.hasOwn(query.measures ?? {}, name) && !measures.includes(name);
  const measureFor = (name: string): string => (isReplaced(name) ? (measures[0] ?? name) : name);

  const groups: { groupBy?: Group[]; pivotBy?: Group[] } = {};
  for (const { path, position } of followed) {
    if (position.state.level === 0) continue;
    const axis = groups[path.axis] ?? toGroups(query[path.axis]);
    groups[path.axis] = axis.with(path.index, position.group);
  }
  for (const axis of measures.length > 0 ? (['groupBy', 'pivotBy'] as const) : []) {
    const current = groups[axis] ?? toGroups(query[axis]);
    if (!current.some(({ by }) => by !== undefined)) continue;
    groups[axis] = current.map((group) =>
      group.by ? { ...group, by: measureFor(group.by) } : group,
    );
  }
  const orderBy = query.orderBy?.map((order) => ({ ...order, field: measureFor(order.field) }));
  const added = [
    ...(overrides.filters ?? []),
    ...positions.flatMap(({ enclosingRange }) => enclosingRange ?? []),
  ];
  return {
    ...query,
    ...(orderBy && { orderBy }),
    ...groups,
    ...overrides,
    ...(added.length > 0 && { filters: [...(query.filters ?? []), ...added] }),
  };
}

/** An option of a level names that level's group, whereas the visual's own names the top one. */
function moveOf({ top, position }: FollowedPath, key: string): Move | [] {
  const { state, group, optionLevels = {} } = position;
  const written = optionLevels[key] ?? 0;
  if (!position.selected || written >= state.level) return [];
  const passed = state.path.slice(written, state.level);
  return { from: written === 0 ? top : { ...group, field: passed[0]! }, to: group, passed };
}

function pinnedFields({ top, position: { selected = [] } }: FollowedPath): string[] {
  return selected.flatMap(({ mapped }, level) =>
    isPick(mapped) && mapped.values.length === 1 && !(level === 0 && hasBuckets(top))
      ? mapped.field
      : [],
  );
}
