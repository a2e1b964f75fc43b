import { groupName, QUERY_KEYS, toGroups, type Group, type Query } from '@imkit/engine';
import type { LevelOptions } from './config';
import { resolveFieldPath } from './field-path';
import { isGranularity, type ParsedPath } from './parse-paths';
import type { DrillContext, DrillState, DrillPosition } from './position';
import { resolveTimePath } from './time-path';

/** A visual's query and options at its current drill levels. */
export interface ResolvedDrill {
  readonly query: Query;
  /** The level options that are not query keys. */
  readonly options: LevelOptions;
  readonly state: DrillState | undefined;
  readonly positions: readonly DrillPosition[];
}

/** The options of a visual that no drill level changes. */
export const NO_OPTIONS: LevelOptions = Object.freeze({});

/** Derives a visual's drill levels from the filters, and applies them to its query. */
export function resolveDrill(
  query: Query,
  paths: readonly ParsedPath[],
  context: DrillContext,
): ResolvedDrill {
  if (paths.length === 0) return { query, options: NO_OPTIONS, state: undefined, positions: [] };
  const groups = { groupBy: toGroups(query.groupBy), pivotBy: toGroups(query.pivotBy) };
  const topOf = ({ axis, index, fail }: ParsedPath): Group =>
    groups[axis][index] ??
    fail(`has no group to drill: the visual has ${groups[axis].length} in ${axis}.`);
  // Field paths take precedence over time paths, or one click would drill down both.
  const fieldPaths = paths.filter((path) => !isTimePath(path, topOf(path)));
  const [followed, follow] = fieldPaths.length
    ? [fieldPaths, resolveFieldPath]
    : [paths, resolveTimePath];

  const drilledGroups: Partial<typeof groups> = {};
  const renamed = new Map<string, string>();
  const positions = followed.map((path) => {
    const position = follow(path, topOf(path), context);
    if (position.state.level === 0) return position;
    drilledGroups[path.axis] = (drilledGroups[path.axis] ?? groups[path.axis]).with(
      path.index,
      position.group,
    );
    renamed.set(groupName(topOf(path)), groupName(position.group));
    return position;
  });

  const changes = positions.flatMap(({ options }) => Object.entries(options));
  const overrides: Partial<Query> = Object.fromEntries(changes.filter(([key]) => isQueryKey(key)));
  // If a level replaces a measure, `orderBy` uses the level's first measure instead.
  const measures = Object.keys(overrides.measures ?? {});
  for (const name of Object.keys(query.measures ?? {})) {
    if (measures[0] && !measures.includes(name)) renamed.set(name, measures[0]);
  }
  const orderBy = query.orderBy?.map((order) => ({
    ...order,
    field: renamed.get(order.field) ?? order.field,
  }));
  const added = [
    ...(overrides.filters ?? []),
    ...positions.flatMap((at) => at.enclosingRange ?? []),
  ];
  const states = positions.map(({ state }) => state);
  return {
    query: {
      ...query,
      ...(orderBy && { orderBy }),
      ...drilledGroups,
      ...overrides,
      ...(added.length > 0 && { filters: [...(query.filters ?? []), ...added] }),
    },
    options: Object.fromEntries(changes.filter(([key]) => !isQueryKey(key))),
    state: { ...(states.find(({ level }) => level > 0) ?? states[0]!), paths: states },
    positions,
  };
}

function isQueryKey(key: string): boolean {
  return QUERY_KEYS.includes(key);
}

/**
 * A column can be named YEAR, so the visual's group decides if the first level is a granularity.
 */
function isTimePath({ levels: [first] }: ParsedPath, top: Group): boolean {
  return !first || (first.field !== top.field && isGranularity(first.field));
}
