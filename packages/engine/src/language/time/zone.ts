import { fromAbsolute, toCalendarDateTime, toZoned } from '@internationalized/date';
import { DAY } from './milliseconds';

const MAX_DAYS = 50_000;
const YEAR_1000 = /* @__PURE__ */ Date.UTC(1000, 0);
const YEAR_9000 = /* @__PURE__ */ Date.UTC(9000, 0);

/** Caches the last zone's UTC offset at the start of each day, since `Intl` takes microseconds. */
let offsetCache = { timeZone: '', offsets: new Map<number, number>() };

const spellings = /* @__PURE__ */ new Map<string, string>();

/**
 * The first spelling seen of a zone's name. The date library keeps a formatter for each name that
 * it is given, and a server's clients could give it endless mixes of upper and lower case.
 */
function oneSpelling(timeZone: string): string {
  const key = timeZone.toLowerCase();
  if (!spellings.has(key)) spellings.set(key, timeZone);
  return spellings.get(key)!;
}

function offsetAt(instant: number, timeZone: string): number {
  return fromAbsolute(instant, oneSpelling(timeZone)).offset;
}

function offsetOnDay(day: number, timeZone: string): number {
  if (offsetCache.timeZone !== timeZone || offsetCache.offsets.size > MAX_DAYS)
    offsetCache = { timeZone, offsets: new Map() };
  let offset = offsetCache.offsets.get(day);
  if (offset === undefined) offsetCache.offsets.set(day, (offset = offsetAt(day * DAY, timeZone)));
  return offset;
}

/** Whether a time is in the years 1000 to 9000, well inside the limits of the date library. */
export function isOrdinaryTime(time: number): boolean {
  return time >= YEAR_1000 && time < YEAR_9000;
}

/** Converts an instant to wall-clock time in a zone, encoded as epoch milliseconds in UTC. */
export function toWallClock(instant: number, timeZone: string): number {
  if (timeZone === 'UTC') return instant;
  const day = Math.floor(instant / DAY);
  const offset = offsetOnDay(day, timeZone);
  // No zone has changed its offset and changed it back within a day.
  const isSteady = offset === offsetOnDay(day + 1, timeZone);
  return instant + (isSteady ? offset : offsetAt(instant, timeZone));
}

/**
 * Converts wall-clock time in a zone to an instant. A repeated time takes its first occurrence, and
 * a skipped time moves forward.
 */
export function fromWallClock(wallClock: number, timeZone: string): number {
  if (timeZone === 'UTC') return wallClock;
  if (isOrdinaryTime(wallClock)) {
    // The instant is within a day of the wall-clock time, so a steady offset around it is exact.
    const day = Math.floor(wallClock / DAY);
    const offset = offsetOnDay(day - 1, timeZone);
    const isSteady = [0, 1, 2].every((later) => offsetOnDay(day + later, timeZone) === offset);
    if (isSteady) return wallClock - offset;
  }
  const reading = toCalendarDateTime(fromAbsolute(wallClock, 'UTC'));
  return toZoned(reading, oneSpelling(timeZone), 'compatible').toDate().getTime();
}
