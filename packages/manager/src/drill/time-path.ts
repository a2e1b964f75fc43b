import {
  addTime,
  calendarOf,
  didYouMean,
  fieldOf,
  GRANULARITIES,
  isoTime,
  quote,
  startOf,
  startOfNext,
  type Calendar,
  type Granularity,
  type Group,
} from '@imkit/engine';
import { describeFilter } from '../filter/describe-filter';
import { toStoredFilter } from '../filter/resolve-filter';
import { mapToSource } from '../filter/cross-source';
import { upsert, type StoredFilter } from '../filter/stored-filter';
import { resolveRelative, intersectWindows, type TimeWindow } from '../filter/time-window';
import { granularityFor, isFiner } from './breakpoints';
import { levelOptions } from './level-options';
import { isGranularity, type ParsedPath } from './parse-paths';
import { ROOT_BREADCRUMB, type DrillContext, type DrillPosition } from './position';

/** Picks the granularity of a time group from the time window that its field is filtered to. */
export function resolveTimePath(
  path: ParsedPath,
  top: Group,
  context: DrillContext,
): DrillPosition {
  const { sources, id } = context;
  const source = sources.get(context.query);
  const base = top.granularity!;
  const field = fieldOf(source, top.field, 'datetime');
  const calendar = calendarOf(field.type, sources.calendar);
  const timeFilters = context
    .filtersOn(source)
    .filter(({ mapped }) => mapped.field === field.name && mapped.operation !== 'NOT IN');
  const windows = intersectWindows(
    timeFilters.map(({ mapped }) => resolveRelative(mapped, field.type, sources.calendar)),
    calendar,
  );
  const extent: TimeWindow = [
    Math.min(...windows.map(([start]) => start)),
    Math.max(...windows.map(([, end]) => end)),
  ];
  const isBounded = extent.every(Number.isFinite);
  const sentGranularity = timeFilters.find(({ stored }) => stored.sender === id)?.stored
    .granularity;

  let units = [base];
  let level = 0;
  if (!path.breakpoints) {
    units = unitsOf(path);
    const fitting = units.filter((unit) =>
      windows.every((each) => fitsInOneUnit(each, unit, calendar)),
    );
    const deepest = Math.max(
      1,
      fitting.length,
      sentGranularity ? units.indexOf(sentGranularity) : 0,
    );
    if (isBounded) level = Math.min(deepest, units.length - 1);
  } else if (isBounded) {
    const unit = granularityFor(extent, path.breakpoints, calendar.timeZone);
    const finest = field.type === 'date' && isFiner(unit, 'DAY') ? 'DAY' : unit;
    // Drilling in never shows less detail than the visual has without a filter.
    units.push(isFiner(finest, base) ? finest : base);
    level = 1;
  }
  // At the last level, the visual's own selection is highlighted instead of drilled into.
  const highlights = !path.breakpoints && level > 0 && sentGranularity === units.at(-1);

  /** The window rounded out to whole units: the filter that a click at that level would send. */
  const enclosingFilter = (granularity: Granularity): StoredFilter => {
    const start = startOf(extent[0], granularity, calendar);
    const end = startOfNext(Math.max(start, extent[1] - 1), granularity, calendar);
    const values = [start, end].map(isoTime);
    const range = { field: field.name, operation: 'GE,LT', values, granularity } as const;
    return toStoredFilter({ ...range, sender: id }, source.name, field);
  };
  const steps = units
    .slice(0, level)
    .map((unit, index) =>
      index === level - 1 && !highlights
        ? timeFilters.map(({ stored }) => stored)
        : [enclosingFilter(unit)],
    );
  const breadcrumbs = steps.map((filters, index) => ({
    level: index + 1,
    label: filters.map((each) => describeFilter(each, sources).values.join(', ')).join(' – '),
    values: filters.flatMap(({ values }) => values),
  }));
  const isWindow = (filter: StoredFilter): boolean =>
    filter.operation !== 'NOT IN' &&
    mapToSource(filter, source, sources.calendar)?.field === field.name;

  return {
    state: {
      group: path.group,
      level,
      path: units,
      breadcrumbs: [ROOT_BREADCRUMB, ...breadcrumbs],
    },
    group: { ...top, granularity: units[level] },
    options: path.levels
      .slice(0, level + 1)
      .reduce((all, step) => ({ ...all, ...levelOptions(step, undefined, context) }), {}),
    ...(highlights
      ? { enclosingRange: mapToSource(steps.at(-1)![0]!, source, sources.calendar)! }
      : level > 0 && { zoomedField: field.name }),
    filtersAtLevel: (target, filters) =>
      target === 0
        ? filters.filter((filter) => !isWindow(filter))
        : steps[target - 1]!.reduce(upsert, filters),
  };
}

function fitsInOneUnit(
  [start, end]: TimeWindow,
  unit: Granularity,
  { timeZone }: Calendar,
): boolean {
  return Number.isFinite(start) && end <= addTime(start, 1, unit, timeZone);
}

function unitsOf(path: ParsedPath): Granularity[] {
  return path.levels.map(({ field }) =>
    isGranularity(field)
      ? field
      : path.fail(
          `has the unknown granularity ${quote(field)}.${didYouMean(field, GRANULARITIES)}`,
        ),
  );
}
