import type { TimeBucket, TimePart } from '@imkit/engine';
import type { Dialect } from '../dialect';
import { DAY } from '../standard/time';

// A time is held as epoch milliseconds, since ClickHouse's own types all lean on some zone.

/** How a version of ClickHouse turns milliseconds into a type that its calendar takes, and back. */
export interface Clock {
  /** Given a whole number of seconds, as milliseconds. */
  at(time: string, zone: string): string;
  time(clock: string): string;
  date(clock: string): string;
}

const UTC = "'UTC'";
const LENGTHS = { SECOND: 1000, MINUTE: 60_000, HOUR: 3_600_000, DAY };
const MONTHS = { MONTH: 1, QUARTER: 3, YEAR: 12 };
const THURSDAY = 4;
const PARTS: Record<TimePart, string> = {
  YEAR: 'toYear',
  QUARTER: 'toQuarter',
  MONTH: 'toMonth',
  WEEK: 'toISOWeek',
  DAY: 'toDayOfMonth',
  DAY_OF_WEEK: 'toDayOfWeek',
  DAY_OF_YEAR: 'toDayOfYear',
  HOUR: 'toHour',
  MINUTE: 'toMinute',
  SECOND: 'toSecond',
};

/** Past this many characters, a value that is used several times is given a name. */
const MAX_REPEATED = 160;

/** Has `use` repeat a value. Written out at each level, a bucket in a zone would take megabytes. */
export function named(value: string, use: (value: string) => string): string {
  if (value.length <= MAX_REPEATED) return use(value);
  const name = `time_${value.length}`;
  return `arrayMap(${name} -> ${use(name)}, [${value}])[1]`;
}

/** The start of the period of some length that holds a time. One of them starts at `origin`. */
export function floorTo(time: string, length: number, origin = 0): string {
  // Division rounds towards zero, so it is done from before any time that a calendar has.
  const from = origin - Math.ceil(1e14 / length) * length;
  return `(intDiv(${time} + ${-from}, ${length}) * ${length} - ${-from})`;
}

/** The part of a dialect that is about times. */
export function timeSql(
  clock: Clock,
): Pick<Dialect, 'wallClock' | 'instantOfWallClock' | 'truncate' | 'addSeconds' | 'extract'> {
  const at = (time: string, zone = UTC): string => clock.at(floorTo(time, LENGTHS.SECOND), zone);

  // timeZoneOffset is a day out in zones that have crossed the date line.
  const offset = (instant: string, zone: string): string =>
    named(instant, (time) => {
      const local = at(time, zone);
      const seconds = `toHour(${local}) * 3600 + toMinute(${local}) * 60 + toSecond(${local})`;
      return `(toInt64(${clock.date(local)}) * ${DAY} + toInt64(${seconds}) * 1000 - ${floorTo(time, 1000)})`;
    });

  function monthsStart(time: string, months: number, fiscalYearStart: number): string {
    const first = `${floorTo(time, DAY)} - (toDayOfMonth(${at(time)}) - 1) * toInt64(${DAY})`;
    if (months === 1) return `(${first})`;
    const back = `(toMonth(${at(time)}) + ${12 - fiscalYearStart}) % ${months}`;
    return clock.time(`addMonths(${clock.at(`(${first})`, UTC)}, -(${back}))`);
  }

  function truncate(time: string, { granularity, weekStart, fiscalYearStart }: TimeBucket): string {
    switch (granularity) {
      case 'WEEK':
        return floorTo(time, 7 * DAY, (weekStart - THURSDAY) * DAY);
      case 'MONTH':
      case 'QUARTER':
      case 'YEAR':
        return named(time, (each) => monthsStart(each, MONTHS[granularity], fiscalYearStart));
      default:
        return floorTo(time, LENGTHS[granularity]);
    }
  }

  return {
    wallClock: (instant, zone) => named(instant, (time) => `(${time} + ${offset(time, zone)})`),
    instantOfWallClock: (reading, zone) =>
      named(reading, (time) => {
        const [before, after] = ['-', '+'].map((sign) => offset(`(${time} ${sign} ${DAY})`, zone));
        const stillHolds = `${offset(`(${time} - ${after!})`, zone)} = ${after!}`;
        return `(${time} - if(ifNull(${stillHolds}, 0), ${after!}, ${before!}))`;
      }),
    truncate,
    addSeconds: (time, count) => `(${time} + ${count * LENGTHS.SECOND})`,
    extract: (part, time) => `toInt64(${PARTS[part]}(${at(time)}))`,
  };
}
