import type { Granularity, TimeBucket } from '@imkit/engine';
import { cast, type Context } from './context';
import { literal } from './literal';

const UNITS: Record<Granularity, string> = {
  SECOND: 'second',
  MINUTE: 'minute',
  HOUR: 'hour',
  DAY: 'day',
  WEEK: 'week',
  MONTH: 'month',
  QUARTER: 'quarter',
  YEAR: 'year',
};

/** Whether a bucket starts at a midnight of a zone other than UTC. */
export function startsAtLocalMidnight({ granularity, timeZone }: TimeBucket): boolean {
  return timeZone !== 'UTC' && !isWithinDay(granularity);
}

/** The start of the bucket that holds a time, as a clock in the bucket's zone shows it. */
export function wallClockStart(time: string, bucket: TimeBucket, context: Context): string {
  return truncate(wallClock(time, bucket.timeZone, context), bucket);
}

/** The start of the bucket that holds a time. */
export function timeStart(time: string, bucket: TimeBucket, context: Context): string {
  const { granularity, timeZone } = bucket;
  if (timeZone === 'UTC' || granularity === 'SECOND') return truncate(time, bucket);
  const reading = wallClock(time, timeZone, context);
  const start = truncate(reading, bucket);
  // Stepping back on the time line keeps the two 1 a.m. hours of an autumn night apart.
  if (isWithinDay(granularity)) return `(${time} - (${reading} - ${start}))`;
  // A day starts when the one before it ends, even if its midnight is skipped or comes twice.
  const { dialect } = context;
  const zone = literal(timeZone, 'string', context);
  const lastSecond = dialect.instantOfWallClock(shift(start, -1, 'SECOND'), zone);
  return shift(dialect.timeOfInstant(lastSecond), 1, 'SECOND');
}

/** What a clock in a named zone shows at a time. */
export function wallClock(time: string, timeZone: string, context: Context): string {
  const { dialect } = context;
  return dialect.wallClock(dialect.instantOfTime(time), literal(timeZone, 'string', context));
}

function truncate(time: string, { granularity, weekStart, fiscalYearStart }: TimeBucket): string {
  const startOf = (value: string): string => `date_trunc('${UNITS[granularity]}', ${value})`;
  const day = cast(time, 'DATE');
  switch (granularity) {
    case 'DAY':
      return day;
    case 'WEEK': {
      const daysToMonday = (8 - weekStart) % 7;
      return shift(startOf(shift(day, daysToMonday, 'DAY')), -daysToMonday, 'DAY');
    }
    case 'MONTH':
      return startOf(day);
    case 'QUARTER':
    case 'YEAR': {
      const months = fiscalYearStart - 1;
      return shift(startOf(shift(day, -months, 'MONTH')), months, 'MONTH');
    }
    default:
      return startOf(time);
  }
}

function shift(time: string, count: number, unit: Granularity): string {
  return count === 0 ? time : `(${time} + INTERVAL '${count} ${UNITS[unit]}')`;
}

function isWithinDay(granularity: Granularity): boolean {
  return granularity === 'SECOND' || granularity === 'MINUTE' || granularity === 'HOUR';
}
