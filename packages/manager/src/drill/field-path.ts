import { fieldOf, type Filter, type Group, type Source } from '@imkit/engine';
import { mapToSource, type MappedFilter } from '../filter/cross-source';
import { describeFilter } from '../filter/describe-filter';
import { hasBothEnds, isBound, isPick, type StoredFilter } from '../filter/stored-filter';
import { hasBuckets } from '../selection/finest-groups';
import { toError } from '../source-resolver';
import type { LevelOptions } from './config';
import { levelOptions } from './level-options';
import type { ParsedPath } from './parse-paths';
import { ROOT_BREADCRUMB, type DrillContext, type DrillPosition } from './position';

/** Descends a path of fields for as long as each level has a filter that selects from it. */
export function resolveFieldPath(
  path: ParsedPath,
  top: Group,
  context: DrillContext,
): DrillPosition {
  const { sources, id } = context;
  const fields = path.levels.map(({ field }) => field);
  const onTop = hasBuckets(top)
    ? context
        .filtersOn(sources.get(context.query))
        .filter(({ mapped }) => mapped.field === top.field)
    : [];
  const selectsAt = (filter: Filter, level: number): boolean =>
    isPick(filter)
      ? filter.values.length > 0
      : level === 0 &&
        hasBuckets(top) &&
        isBound(filter) &&
        hasBothEnds([filter, ...onTop.map(({ mapped }) => mapped)]);

  const chosen: MappedFilter[] = [];
  const visited: Source[] = [];
  const optionsAt: LevelOptions[] = [];
  const optionLevels: Record<string, number> = {};
  let options: LevelOptions = {};
  for (const [level, step] of path.levels.entries()) {
    const own = levelOptions(step, chosen.at(-1)?.mapped, context);
    for (const key of Object.keys(own)) optionLevels[key] = level;
    options = { ...options, ...own };
    optionsAt.push(options);
    const { source: name } = options;
    const source = sources.get(typeof name === 'string' ? name : context.query);
    visited.push(source);
    checkFields(path, level, source);
    const filter = context
      .filtersOn(source)
      .find(({ mapped }) => mapped.field === step.field && selectsAt(mapped, level));
    if (!filter || level === fields.length - 1) break;
    chosen.push(filter);
  }

  const level = chosen.length;
  const levelOf = (filter: StoredFilter): number =>
    fields.findIndex((field, index) => {
      const mapped = mapToSource(filter, visited[Math.min(index, level)]!, sources.calendar);
      return (
        (mapped ?? filter).field === field && (filter.sender === id || selectsAt(filter, index))
      );
    });
  const breadcrumbs = chosen.map(({ stored }, index) => ({
    level: index + 1,
    label: describeFilter(stored, sources).values.join(', '),
    values: stored.values,
  }));
  const trail = [ROOT_BREADCRUMB, ...breadcrumbs].map((crumb, index) =>
    Object.keys(optionsAt[index]!).length > 0 ? { ...crumb, options: optionsAt[index]! } : crumb,
  );
  // Buckets and sets apply only to the top field, whereas a name and a top N apply at every level.
  const { granularity: _unit, step: _step, sets: _sets, ...inherited } = top;
  return {
    state: { group: path.group, level, path: fields, breadcrumbs: trail },
    group: level === 0 ? top : { ...inherited, field: fields[level]! },
    options,
    optionLevels,
    selected: chosen,
    filtersAtLevel: (target, filters) => filters.filter((filter) => levelOf(filter) < target),
  };
}

/** Reports a misspelt level immediately, instead of when a user first drills to it. */
export function checkFields(path: ParsedPath, from: number, source: Source): void {
  for (const [index, level] of path.levels.slice(from).entries()) {
    const maySwitchSource = level.source ?? level.default?.['source'] ?? level.prevFilterValue;
    if (index > 0 && maySwitchSource !== undefined) return;
    try {
      fieldOf(source, level.field);
    } catch (error) {
      path.fail(`has a level that does not exist. ${toError(error).message}`);
    }
  }
}
