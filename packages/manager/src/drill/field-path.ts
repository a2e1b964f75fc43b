import { fieldOf, isRange, quote, type Filter, type Group, type Source } from '@imkit/engine';
import { translate } from '../filter/cross-source';
import { describeFilter } from '../filter/describe-filter';
import { isPick, type StoredFilter } from '../filter/stored-filter';
import { hasBuckets } from '../selection/finest-groups';
import { toError } from '../sources';
import type { LevelOptions } from './config';
import { levelOptions } from './level-options';
import type { Path } from './parse-paths';
import { TOP, type DrillContext, type Position, type Reaching } from './position';

/** Goes down a path of fields for as long as each level has a filter that chooses from it. */
export function followFields(path: Path, top: Group, context: DrillContext): Position {
  const { sources, id } = context;
  const fields = path.levels.map(({ field }) => field);
  if (fields[0] !== top.field) {
    path.refuse(
      `starts with ${quote(fields[0])}, but the visual groups by ${quote(top.field)}. Start the path with ${quote(top.field)}.`,
    );
  }

  const chooses = (filter: Filter, level: number): boolean =>
    isPick(filter)
      ? filter.values.length > 0
      : level === 0 && hasBuckets(top) && isRange(filter.operation);

  const chosen: Reaching[] = [];
  const visited: Source[] = [];
  const optionsAt: LevelOptions[] = [];
  let options: LevelOptions = {};
  for (const [level, step] of path.levels.entries()) {
    options = { ...options, ...levelOptions(step, chosen.at(-1)?.local, context.filters) };
    optionsAt.push(options);
    const { source: name } = options;
    const source = sources.get(typeof name === 'string' ? name : context.query);
    visited.push(source);
    checkFields(path, level, source);
    const filter = context
      .filtersOn(source)
      .find(({ local }) => local.field === step.field && chooses(local, level));
    if (!filter || level === fields.length - 1) break;
    chosen.push(filter);
  }

  const level = chosen.length;
  const levelOf = (filter: StoredFilter): number =>
    fields.findIndex((field, index) => {
      const local = translate(filter, visited[Math.min(index, level)]!, sources.calendar);
      return (local ?? filter).field === field && (filter.sender === id || chooses(filter, index));
    });
  const breadcrumbs = chosen.map(({ stored }, index) => ({
    level: index + 1,
    label: describeFilter(stored, sources).values.join(', '),
    values: stored.values,
  }));
  const trail = [TOP, ...breadcrumbs].map((crumb, index) =>
    Object.keys(optionsAt[index]!).length > 0 ? { ...crumb, options: optionsAt[index]! } : crumb,
  );
  // Buckets and sets belong to the top field, whereas a name and a top N suit every level.
  const { granularity: _unit, step: _step, sets: _sets, ...lasting } = top;
  return {
    state: { group: path.group, level, path: fields, breadcrumbs: trail },
    group: level === 0 ? top : { ...lasting, field: fields[level]! },
    options,
    up: (target, filters) => filters.filter((filter) => levelOf(filter) < target),
    isLeftOver: (filter) => filter.sender === id && levelOf(filter) > level,
  };
}

/** Reports a misspelt level at once, instead of when someone first gets there. */
function checkFields(path: Path, from: number, source: Source): void {
  for (const [index, level] of path.levels.slice(from).entries()) {
    const maySwitch = level.source ?? level.default?.['source'] ?? level.prevFilterValue;
    if (index > 0 && maySwitch !== undefined) return;
    try {
      fieldOf(source, level.field);
    } catch (error) {
      path.refuse(`has a level that does not exist. ${toError(error).message}`);
    }
  }
}
