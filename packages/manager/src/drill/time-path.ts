import {
  addTime,
  calendarOf,
  didYouMean,
  fieldOf,
  GRANULARITIES,
  isoTime,
  Measure,
  movesWhole,
  nodesOf,
  quote,
  startOf,
  startOfNext,
  type Calendar,
  type Granularity,
  type Group,
  type Source,
} from '@imkit/engine';
import { describeFilter } from '../filter/describe-filter';
import { storeFilter } from '../filter/resolve-filter';
import { translate } from '../filter/cross-source';
import { upsert, type StoredFilter } from '../filter/stored-filter';
import { fixedInTime, sharedWindows, type TimeWindow } from '../filter/time-window';
import { granularityFor, isFiner } from './breakpoints';
import { levelOptions } from './level-options';
import { isGranularity, type Path } from './parse-paths';
import { TOP, type DrillContext, type Position } from './position';

/** Finds the granularity of a time group from the window that the filters on its field leave. */
export function followTime(path: Path, top: Group, context: DrillContext): Position {
  const { sources, id } = context;
  const source = sources.get(context.query);
  const base =
    top.granularity ??
    path.refuse(`is for time, but the group ${quote(top.field)} has no granularity. Give it one.`);
  const field = fieldOf(source, top.field, 'datetime');
  const calendar = calendarOf(field.type, sources.calendar);
  const reaching = context
    .filtersOn(source)
    .filter(({ local }) => local.field === field.name && local.operation !== 'NOT IN');
  const windows = sharedWindows(
    reaching.map(({ local }) => fixedInTime(local, field.type, sources.calendar)),
    calendar,
  );
  const whole: TimeWindow = [
    Math.min(...windows.map(([start]) => start)),
    Math.max(...windows.map(([, end]) => end)),
  ];
  const isBounded = whole.every(Number.isFinite);
  const sentAt = reaching.find(({ stored }) => stored.sender === id)?.stored.granularity;

  let units = [base];
  let level = 0;
  if (!path.breakpoints) {
    units = unitsOf(path, base);
    const fitting = units.filter((unit) => windows.every((each) => fits(each, unit, calendar)));
    const deepest = Math.max(1, fitting.length, sentAt ? units.indexOf(sentAt) : 0);
    if (isBounded) level = Math.min(deepest, units.length - 1);
  } else if (isBounded) {
    const unit = granularityFor(whole, path.breakpoints, calendar.timeZone);
    const measures = Object.values(context.query.measures ?? {});
    const isTooCoarse =
      isFiner(base, unit) && measures.some((each) => splits(each, unit, field.name, source));
    units.push(isTooCoarse ? base : field.type === 'date' && isFiner(unit, 'DAY') ? 'DAY' : unit);
    level = 1;
  }
  // With no level left to go down to, the visual's own selection highlights.
  const highlights = !path.breakpoints && level > 0 && sentAt === units.at(-1);

  /** The whole units around the window, which is what a click at a level above would have sent. */
  const around = (granularity: Granularity): StoredFilter => {
    const start = startOf(whole[0], granularity, calendar);
    const end = startOfNext(Math.max(start, whole[1] - 1), granularity, calendar);
    const values = [start, end].map(isoTime);
    const range = { field: field.name, operation: 'GE,LT', values, granularity } as const;
    return storeFilter({ ...range, sender: id }, source.name, field);
  };
  const steps = units
    .slice(0, level)
    .map((unit, index) =>
      index === level - 1 && !highlights ? reaching.map(({ stored }) => stored) : [around(unit)],
    );
  const breadcrumbs = steps.map((filters, index) => ({
    level: index + 1,
    label: filters.map((each) => describeFilter(each, sources).values.join(', ')).join(' – '),
    values: filters.flatMap(({ values }) => values),
  }));
  const isWindow = (filter: StoredFilter): boolean =>
    filter.operation !== 'NOT IN' &&
    translate(filter, source, sources.calendar)?.field === field.name;

  return {
    state: { group: path.group, level, path: units, breadcrumbs: [TOP, ...breadcrumbs] },
    group: { ...top, granularity: units[level] },
    options: path.levels
      .slice(0, level + 1)
      .reduce((all, step) => ({ ...all, ...levelOptions(step, undefined, context.filters) }), {}),
    ...(highlights
      ? { surroundings: translate(steps.at(-1)![0]!, source, sources.calendar)! }
      : level > 0 && { zoomed: field.name }),
    up: (target, filters) =>
      target === 0
        ? filters.filter((filter) => !isWindow(filter))
        : steps[target - 1]!.reduce(upsert, filters),
  };
}

/** Whether a measure has a time offset that would split the unit, as a week does a month. */
function splits(measure: unknown, unit: Granularity, field: string, source: Source): boolean {
  return (
    measure instanceof Measure &&
    nodesOf(measure.node).some((node) =>
      node.kind === 'named'
        ? splits(source.measures.get(node.name), unit, field, source)
        : node.kind === 'timeOffset' &&
          node.using === field &&
          // On weeks, the engine rounds an offset of months to whole ones.
          !(unit === 'WEEK' && isFiner(unit, node.offset.unit)) &&
          !movesWhole(node.offset.count, node.offset.unit, unit),
    )
  );
}

function fits([start, end]: TimeWindow, unit: Granularity, { timeZone }: Calendar): boolean {
  return Number.isFinite(start) && end <= addTime(start, 1, unit, timeZone);
}

function unitsOf(path: Path, base: Granularity): Granularity[] {
  const units = path.levels.map(({ field }) =>
    isGranularity(field)
      ? field
      : path.refuse(
          `has the unknown granularity ${quote(field)}.${didYouMean(field, GRANULARITIES)}`,
        ),
  );
  if (units[0] === base) return units;
  return path.refuse(
    `starts with ${quote(units[0])}, but the visual groups by ${quote(base)}. Start the path with ${quote(base)}.`,
  );
}
