import type { Granularity, TimeBucket } from '@imkit/engine';
import { cast, type Context } from './context';
import { literal } from './literal';

/** Whether a bucket starts at a midnight of a zone other than UTC. */
export function startsAtLocalMidnight({ granularity, timeZone }: TimeBucket): boolean {
  return timeZone !== 'UTC' && !isWithinDay(granularity);
}

/** The start of the bucket that holds a time, as a clock in the bucket's zone shows it. */
export function wallClockStart(time: string, bucket: TimeBucket, context: Context): string {
  return context.dialect.truncate(wallClock(time, bucket.timeZone, context), bucket);
}

/** The start of the bucket that holds a time. */
export function timeStart(time: string, bucket: TimeBucket, context: Context): string {
  const { dialect } = context;
  const { granularity, timeZone } = bucket;
  if (timeZone === 'UTC' || granularity === 'SECOND') return dialect.truncate(time, bucket);
  const reading = wallClock(time, timeZone, context);
  const start = dialect.truncate(reading, bucket);
  // Stepping back on the time line keeps the two 1 a.m. hours of an autumn night apart.
  if (isWithinDay(granularity)) return `(${time} - (${reading} - ${start}))`;
  // A day starts when the one before it ends, even if its midnight is skipped or comes twice.
  const zone = literal(timeZone, 'string', context);
  const lastSecond = dialect.instantOfWallClock(dialect.addSeconds(start, -1), zone);
  // Where the day before was skipped whole, only midnight itself is a reading that was shown.
  const midnight = dialect.timeOfInstant(
    dialect.instantOfWallClock(cast(start, dialect.types.datetime), zone),
  );
  return `least(${dialect.addSeconds(dialect.timeOfInstant(lastSecond), 1)}, ${midnight})`;
}

/** What a clock in a named zone shows at a time. */
export function wallClock(time: string, timeZone: string, context: Context): string {
  const { dialect } = context;
  return dialect.wallClock(dialect.instantOfTime(time), literal(timeZone, 'string', context));
}

function isWithinDay(granularity: Granularity): boolean {
  return granularity === 'SECOND' || granularity === 'MINUTE' || granularity === 'HOUR';
}
