import { fromAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date';

/** What a clock in the zone shows at an instant, as the epoch milliseconds of that reading in UTC. */
export function toWallClock(instant: number, timeZone: string): number {
  return timeZone === 'UTC' ? instant : instant + fromAbsolute(instant, timeZone).offset;
}

/** When a clock in the zone first shows a reading. A reading that it skips moves forward. */
export function fromWallClock(wallClock: number, timeZone: string): number {
  if (timeZone === 'UTC') return wallClock;
  const reading = toCalendarDateTime(fromAbsolute(wallClock, 'UTC'));
  return toZoned(reading, timeZone, 'compatible').toDate().getTime();
}
