import { groupName, QUERY_KEYS, toGroups, type Group, type Query } from '@imkit/engine';
import type { LevelOptions } from './config';
import { followFields } from './field-path';
import { isGranularity, type Path } from './parse-paths';
import type { DrillContext, DrillState, Position } from './position';
import { followTime } from './time-path';

/** A visual after its drill paths have been followed. */
export interface Drilled {
  readonly query: Query;
  /** What the levels change, apart from the query. */
  readonly options: LevelOptions;
  readonly state: DrillState | undefined;
  readonly positions: readonly Position[];
}

/** The options of a visual that no drill level changes. */
export const NO_OPTIONS: LevelOptions = Object.freeze({});

/** Follows a visual's paths as far as the filters lead. */
export function resolveDrill(query: Query, paths: readonly Path[], context: DrillContext): Drilled {
  if (paths.length === 0) return { query, options: NO_OPTIONS, state: undefined, positions: [] };
  const groups = { groupBy: toGroups(query.groupBy), pivotBy: toGroups(query.pivotBy) };
  const topOf = ({ axis, index, refuse }: Path): Group =>
    groups[axis][index] ??
    refuse(`has no group to drill: the visual has ${groups[axis].length} in ${axis}.`);
  // A path of fields wins over a path through time, or one click would go down both.
  const fieldPaths = paths.filter((path) => !isTimePath(path, topOf(path)));
  const [followed, follow] = fieldPaths.length ? [fieldPaths, followFields] : [paths, followTime];

  const moved: Partial<typeof groups> = {};
  const renamed = new Map<string, string>();
  const positions = followed.map((path) => {
    const position = follow(path, topOf(path), context);
    if (position.state.level === 0) return position;
    moved[path.axis] = (moved[path.axis] ?? groups[path.axis]).with(path.index, position.group);
    renamed.set(groupName(topOf(path)), groupName(position.group));
    return position;
  });

  const changes = positions.flatMap(({ options }) => Object.entries(options));
  const overrides: Partial<Query> = Object.fromEntries(changes.filter(([key]) => isQueryKey(key)));
  // A measure that a level replaces hands its place in the order to the level's first one.
  const measures = Object.keys(overrides.measures ?? {});
  for (const name of Object.keys(query.measures ?? {})) {
    if (measures[0] && !measures.includes(name)) renamed.set(name, measures[0]);
  }
  const orderBy = query.orderBy?.map((order) => ({
    ...order,
    field: renamed.get(order.field) ?? order.field,
  }));
  const added = [...(overrides.filters ?? []), ...positions.flatMap((at) => at.surroundings ?? [])];
  const states = positions.map(({ state }) => state);
  return {
    query: {
      ...query,
      ...(orderBy && { orderBy }),
      ...moved,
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

/** A column can itself be called YEAR, so the visual's group settles what the first name means. */
function isTimePath({ levels: [first] }: Path, top: Group): boolean {
  return !first || (first.field !== top.field && isGranularity(first.field));
}
