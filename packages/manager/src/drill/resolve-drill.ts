import { quote, toGroups, type Group, type Query } from '@imkit/engine';
import type { LevelOptions } from './config';
import { drilledQuery, isQueryKey } from './drilled-query';
import { checkFields, resolveFieldPath } from './field-path';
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
  /** Why each path that does not start at the visual's group is not followed, by its group. */
  readonly misfits: ReadonlyMap<string, string>;
}

/** The options of a visual that no drill level changes. */
export const NO_OPTIONS: LevelOptions = Object.freeze({});

/** Derives a visual's drill levels from the filters, and applies them to its query. */
export function resolveDrill(
  query: Query,
  configured: readonly ParsedPath[],
  context: DrillContext,
): ResolvedDrill {
  const misfits = new Map<string, string>();
  const topOf = ({ axis, index }: ParsedPath): Group => toGroups(query[axis])[index]!;
  // A viewer may have switched the group. The path then waits until its own group is back.
  const paths = configured.filter((path) => {
    const misfit = misfitOf(path, toGroups(query[path.axis]), context);
    if (misfit !== undefined) misfits.set(path.group, misfit);
    return misfit === undefined;
  });
  if (paths.length === 0)
    return { query, options: NO_OPTIONS, state: undefined, positions: [], misfits };
  // Field paths take precedence over time paths, or one click would drill down both.
  const fieldPaths = paths.filter((path) => !isTimePath(path, topOf(path)));
  const [followed, follow] = fieldPaths.length
    ? [fieldPaths, resolveFieldPath]
    : [paths, resolveTimePath];

  const drilled = followed.map((path) => {
    const top = topOf(path);
    return { path, top, position: follow(path, top, context) };
  });
  const positions = drilled.map(({ position }) => position);
  const options = positions.flatMap((position) => Object.entries(position.options));
  const states = positions.map(({ state }) => state);
  return {
    query: drilledQuery(query, drilled, context.sources),
    options: Object.fromEntries(options.filter(([key]) => !isQueryKey(key))),
    state: { ...(states.find(({ level }) => level > 0) ?? states[0]!), paths: states },
    positions,
    misfits,
  };
}

/** Why a path does not start at its group of the visual, if it does not. */
function misfitOf(
  path: ParsedPath,
  groups: readonly Group[],
  { sources, query }: DrillContext,
): string | undefined {
  const top = groups[path.index];
  if (!top) return `has no group to drill: the visual has ${groups.length} in ${path.axis}.`;
  const isTime = isTimePath(path, top);
  const first = path.levels[0]?.field;
  const wanted = isTime ? top.granularity : top.field;
  if (wanted === undefined)
    return `is for time, but the group ${quote(top.field)} has no granularity. Give it one.`;
  if (first === undefined || first === wanted) return undefined;
  // No switch of group explains a level that does not exist.
  if (!isTime) checkFields(path, 0, sources.get(query));
  return `starts with ${quote(first)}, but the visual groups by ${quote(wanted)}. Start the path with ${quote(wanted)}.`;
}

/**
 * A column can be named YEAR, so the visual's group decides if the first level is a granularity.
 */
function isTimePath({ levels: [first] }: ParsedPath, top: Group): boolean {
  return !first || (first.field !== top.field && isGranularity(first.field));
}
