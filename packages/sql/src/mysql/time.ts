import type { TimeBucket, TimePart } from '@imkit/engine';
import { cast } from '../compile/context';
import { literal } from '../compile/literal';
import type { Dialect } from '../dialect';
import { DAY } from '../standard/time';
import { byWallClock, transitionsOf, type Transition } from '../zone-offsets';

// Every time is computed as epoch milliseconds. Arithmetic counts from the start of the year 1, a
// Monday, because MySQL's integer division rounds towards zero.

const ORIGIN = "TIMESTAMP '0001-01-01 00:00:00'";
const ORIGIN_TO_EPOCH = 62_135_596_800_000;

const WIDTHS = { SECOND: 1000, MINUTE: 60_000, HOUR: 3_600_000, DAY };
const MONTHS = { MONTH: 1, QUARTER: 3, YEAR: 12 };

const PARTS: Record<TimePart, (dateTime: string) => string> = {
  SECOND: (dateTime) => `second(${dateTime})`,
  MINUTE: (dateTime) => `minute(${dateTime})`,
  HOUR: (dateTime) => `hour(${dateTime})`,
  DAY: (dateTime) => `dayofmonth(${dateTime})`,
  WEEK: (dateTime) => `weekofyear(${dateTime})`,
  MONTH: (dateTime) => `month(${dateTime})`,
  QUARTER: (dateTime) => `quarter(${dateTime})`,
  YEAR: (dateTime) => `year(${dateTime})`,
  DAY_OF_WEEK: (dateTime) => `(weekday(${dateTime}) + 1)`,
  DAY_OF_YEAR: (dateTime) => `dayofyear(${dateTime})`,
};

const identity = (time: string): string => time;

/** The time methods of the MySQL dialect. They need none of the server's time zone tables. */
export const timeSql = {
  timeOrNull: (text) => toEpoch(cast(text, 'DATETIME(6)')),
  timeOfEpoch: identity,
  timeOfInstant: identity,
  instantOfTime: identity,
  toMilliseconds: identity,
  wallClock: (instant, _, timeZone) => `(${instant} + ${offsetAt(instant, zoneOf(timeZone))})`,
  instantOfWallClock: (localTime, _, timeZone) =>
    `(${localTime} - ${offsetAt(localTime, byWallClock(zoneOf(timeZone)))})`,
  truncate,
  addSeconds: (time, count) => `(${time} + ${count * 1000})`,
  extract: (part, time) => PARTS[part](toDateTime(time)),
  timeComparand: ({ sql, type }, context) => ({
    sql,
    literal: (value) => literal(value, type, context),
  }),
} satisfies Partial<Dialect>;

/** The epoch milliseconds of a DATE, DATETIME or TIMESTAMP. A zero day or month gives null. */
export function toEpoch(dateTime: string): string {
  return `(timestampdiff(MICROSECOND, ${ORIGIN}, ${dateTime}) DIV 1000 - ${ORIGIN_TO_EPOCH})`;
}

/** The DATETIME of epoch milliseconds. */
export function toDateTime(time: string): string {
  return `(${ORIGIN} + INTERVAL (${time} + ${ORIGIN_TO_EPOCH}) * 1000 MICROSECOND)`;
}

/** The start of the UTC day that holds a time. */
export function startOfDay(time: string): string {
  return roundDown(time, DAY, ORIGIN_TO_EPOCH);
}

function truncate(time: string, { granularity, weekStart, fiscalYearStart }: TimeBucket): string {
  if (granularity === 'WEEK')
    return roundDown(time, 7 * DAY, ORIGIN_TO_EPOCH + ((8 - weekStart) % 7) * DAY);
  if (granularity !== 'MONTH' && granularity !== 'QUARTER' && granularity !== 'YEAR')
    return roundDown(time, WIDTHS[granularity], ORIGIN_TO_EPOCH);
  const months = `timestampdiff(MONTH, ${ORIGIN}, ${toDateTime(time)})`;
  const start = roundDown(months, MONTHS[granularity], 13 - fiscalYearStart);
  return toEpoch(`${ORIGIN} + INTERVAL ${start} MONTH`);
}

/** Rounds an integer down, to where adding `shift` makes it a multiple of `width`. */
function roundDown(value: string, width: number, shift: number): string {
  return `((${value} + ${shift}) DIV ${width} * ${width} - ${shift})`;
}

/** Finding a zone's transitions is slow, and they are fixed for the life of the process. */
const zones = /* @__PURE__ */ new Map<string, Transition[]>();

function zoneOf(timeZone: string): Transition[] {
  const key = timeZone.toLowerCase();
  if (!zones.has(key)) zones.set(key, transitionsOf(timeZone));
  return zones.get(key)!;
}

/** The offset that applies at a time. The INTERVAL function finds it by binary search. */
function offsetAt(time: string, transitions: readonly Transition[]): string {
  const offsets = transitions.map(({ offset }) => offset);
  if (offsets.length === 1) return `(${offsets[0]})`;
  const edges = transitions.slice(1).map(({ at }) => at);
  return cast(`elt(interval(${time}, ${edges.join()}) + 1, ${offsets.join()})`, 'SIGNED');
}
