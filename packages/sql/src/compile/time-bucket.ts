import type { Granularity, TimeBucket } from '@imkit/engine';
import { cast, type CompileContext } from './context';
import { literal } from './literal';

/** Whether a bucket starts at a midnight of a zone other than UTC. */
export function startsAtLocalMidnight({ granularity, timeZone }: TimeBucket): boolean {
  return timeZone !== 'UTC' && !isWithinDay(granularity);
}

/** The start of the bucket that holds a time, as a local time in the bucket's zone. */
export function wallClockStart(time: string, bucket: TimeBucket, context: CompileContext): string {
  return context.dialect.truncate(wallClock(time, bucket.timeZone, context), bucket);
}

/** The start of the bucket that holds a time. */
export function timeStart(time: string, bucket: TimeBucket, context: CompileContext): string {
  const { dialect } = context;
  const { granularity, timeZone } = bucket;
  if (timeZone === 'UTC' || granularity === 'SECOND') return dialect.truncate(time, bucket);
  const localTime = wallClock(time, timeZone, context);
  const start = dialect.truncate(localTime, bucket);
  // Subtracting from the instant keeps the two 1 a.m. hours distinct when daylight saving ends.
  if (isWithinDay(granularity)) return `(${time} - (${localTime} - ${start}))`;
  // A day starts one second after the previous day's last second. That also holds when its midnight
  // is skipped or repeated.
  const zone = zoneLiteral(timeZone, context);
  const lastSecond = dialect.instantOfWallClock(dialect.addSeconds(start, -1), zone, timeZone);
  // If the zone skipped the whole previous day, that last second never existed, so use midnight.
  const midnight = dialect.timeOfInstant(
    dialect.instantOfWallClock(cast(start, dialect.types.datetime), zone, timeZone),
  );
  return `least(${dialect.addSeconds(dialect.timeOfInstant(lastSecond), 1)}, ${midnight})`;
}

/** Converts a UTC time to the local time in a zone. */
export function wallClock(time: string, timeZone: string, context: CompileContext): string {
  const { dialect } = context;
  return dialect.wallClock(dialect.instantOfTime(time), zoneLiteral(timeZone, context), timeZone);
}

/** Binds the name of a zone, as the database knows it. */
export function zoneLiteral(timeZone: string, context: CompileContext): string {
  return literal(context.dialect.zoneName?.(timeZone) ?? timeZone, 'string', context);
}

function isWithinDay(granularity: Granularity): boolean {
  return granularity === 'SECOND' || granularity === 'MINUTE' || granularity === 'HOUR';
}
