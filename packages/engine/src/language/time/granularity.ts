import { fromAbsolute } from '@internationalized/date';
import type { Calendar } from './calendar';
import { fromWallClock, isOrdinaryTime, toWallClock } from './zone';
import { DAY } from './milliseconds';

/** The units that time can be grouped by, finest first. */
export const GRANULARITIES = [
  'SECOND',
  'MINUTE',
  'HOUR',
  'DAY',
  'WEEK',
  'MONTH',
  'QUARTER',
  'YEAR',
] as const;

/** A unit that time can be grouped by. */
export type Granularity = (typeof GRANULARITIES)[number];

/** Orders units from the finest. */
export function compareGranularities(a: Granularity, b: Granularity): number {
  return GRANULARITIES.indexOf(a) - GRANULARITIES.indexOf(b);
}

const ELAPSED: Partial<Record<Granularity, number>> = {
  SECOND: 1000,
  MINUTE: 60_000,
  HOUR: 3_600_000,
};
const MONTHS: Partial<Record<Granularity, number>> = { MONTH: 1, QUARTER: 3, YEAR: 12 };

const modulo = (value: number, size: number): number => ((value % size) + size) % size;

/** The start of the unit that holds a time. Both are epoch milliseconds. */
export function startOf(time: number, unit: Granularity, calendar: Calendar): number {
  const wallClock = toWallClock(time, calendar.timeZone);
  const elapsed = ELAPSED[unit];
  // Subtracting elapsed time keeps the two 1 a.m. hours distinct when daylight saving ends.
  if (elapsed) return time - modulo(wallClock, elapsed);
  return fromWallClock(firstDay(wallClock, unit, calendar), calendar.timeZone);
}

function firstDay(wallClock: number, unit: Granularity, calendar: Calendar): number {
  const midnight = wallClock - modulo(wallClock, DAY);
  if (unit === 'WEEK') {
    return midnight - modulo(new Date(midnight).getUTCDay() - calendar.weekStart, 7) * DAY;
  }
  const length = MONTHS[unit];
  if (!length) return midnight;
  const day = fromAbsolute(midnight, 'UTC');
  const months = modulo(day.month - calendar.fiscalYearStart, length);
  return day.set({ day: 1 }).subtract({ months }).toDate().getTime();
}

/** Moves a time by whole units. Days and longer follow the calendar and stop at a month's end. */
export function addTime(time: number, count: number, unit: Granularity, timeZone: string): number {
  const elapsed = ELAPSED[unit];
  if (elapsed) return time + count * elapsed;
  // A round trip through wall-clock time would turn a repeated 1 a.m. into the first one.
  if (count === 0) return time;
  const length = MONTHS[unit];
  const wallClock = toWallClock(time, timeZone);
  const days = unit === 'WEEK' ? count * 7 : count;
  // Every wall-clock day has the same length, and arithmetic is far quicker than the library.
  if (!length && isOrdinaryTime(wallClock) && isOrdinaryTime(wallClock + days * DAY)) {
    return fromWallClock(wallClock + days * DAY, timeZone);
  }
  const moved = fromAbsolute(wallClock, 'UTC').add(length ? { months: count * length } : { days });
  return fromWallClock(moved.toDate().getTime(), timeZone);
}

/** Whether shifting by `count` `unit`s maps every `grain` bucket exactly onto another. */
export function shiftsWholeBuckets(count: number, unit: Granularity, grain: Granularity): boolean {
  if (MONTHS[grain]) return (count * (MONTHS[unit] ?? NaN)) % MONTHS[grain] === 0;
  if (grain === 'WEEK') return unit === 'WEEK' || (unit === 'DAY' && count % 7 === 0);
  return !ELAPSED[unit] || (count * ELAPSED[unit]) % (ELAPSED[grain] ?? NaN) === 0;
}

/** The months in a unit; undefined for a unit that is not made of months. */
export function monthsIn(unit: Granularity): number | undefined {
  return MONTHS[unit];
}

/** The start of the unit after the one that holds a time. */
export function startOfNext(time: number, unit: Granularity, calendar: Calendar): number {
  const later = addTime(startOf(time, unit, calendar), 1, unit, calendar.timeZone);
  // A day whose midnight was skipped starts at 1 a.m., but the next one does not.
  return ELAPSED[unit] ? later : startOf(later, unit, calendar);
}
