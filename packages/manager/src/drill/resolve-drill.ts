import { toGroups, type Group, type Query } from '@imkit/engine';
import type { LevelOptions } from './config';
import { drilledQuery, isQueryKey } from './drilled-query';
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
  };
}

/**
 * A column can be named YEAR, so the visual's group decides if the first level is a granularity.
 */
function isTimePath({ levels: [first] }: ParsedPath, top: Group): boolean {
  return !first || (first.field !== top.field && isGranularity(first.field));
}
