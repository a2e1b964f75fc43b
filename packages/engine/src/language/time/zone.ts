import { fromAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date';

const DAY = 86_400_000;
const MAX_DAYS = 50_000;

/** Asking `Intl` takes microseconds, so the last zone's offsets at the starts of days are kept. */
let known = { timeZone: '', offsets: new Map<number, number>() };

function offsetOnDay(day: number, timeZone: string): number {
  if (known.timeZone !== timeZone || known.offsets.size > MAX_DAYS)
    known = { timeZone, offsets: new Map() };
  let offset = known.offsets.get(day);
  if (offset === undefined)
    known.offsets.set(day, (offset = fromAbsolute(day * DAY, timeZone).offset));
  return offset;
}

/** What a clock in the zone shows at an instant, as the epoch milliseconds of that reading in UTC. */
export function toWallClock(instant: number, timeZone: string): number {
  if (timeZone === 'UTC') return instant;
  const day = Math.floor(instant / DAY);
  const offset = offsetOnDay(day, timeZone);
  // No zone has changed its offset and changed it back within a day.
  const isSteady = offset === offsetOnDay(day + 1, timeZone);
  return instant + (isSteady ? offset : fromAbsolute(instant, timeZone).offset);
}

/** When a clock in the zone first shows a reading. A reading that it skips moves forward. */
export function fromWallClock(wallClock: number, timeZone: string): number {
  if (timeZone === 'UTC') return wallClock;
  const reading = toCalendarDateTime(fromAbsolute(wallClock, 'UTC'));
  return toZoned(reading, timeZone, 'compatible').toDate().getTime();
}
