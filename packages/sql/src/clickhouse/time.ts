import type { TimeBucket, TimePart } from '@imkit/engine';
import type { Dialect } from '../dialect';
import { DAY } from '../standard/time';

// Times are represented as epoch milliseconds, since every ClickHouse time type depends on a zone.

/** How a ClickHouse version converts between epoch milliseconds and its own date and time types. */
export interface TimeConversions {
  /** Epoch milliseconds as a DateTime in a zone. They must be a whole number of seconds. */
  toDateTime(time: string, zone: string): string;
  /** A DateTime as epoch milliseconds. */
  toEpoch(dateTime: string): string;
  /** The date of a DateTime. */
  toDate(dateTime: string): string;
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

/** SQL longer than this is bound to a name instead of being repeated. */
const MAX_REPEATED = 160;

/**
 * Lets `use` refer to a value many times, by binding long SQL to a lambda parameter. Repeating it
 * at each level of nesting would make a bucket in a time zone megabytes long.
 */
export function withAlias(value: string, use: (value: string) => string): string {
  if (value.length <= MAX_REPEATED) return use(value);
  const name = `time_${value.length}`;
  return `arrayMap(${name} -> ${use(name)}, [${value}])[1]`;
}

/** Rounds a time down to a multiple of `length` milliseconds, counted from `origin`. */
export function floorTo(time: string, length: number, origin = 0): string {
  // intDiv rounds towards zero, so count from a point before any valid date.
  const from = origin - Math.ceil(1e14 / length) * length;
  return `(intDiv(${time} + ${-from}, ${length}) * ${length} - ${-from})`;
}

/** Builds the time methods of a ClickHouse dialect. */
export function timeSql(
  conversions: TimeConversions,
): Pick<Dialect, 'wallClock' | 'instantOfWallClock' | 'truncate' | 'addSeconds' | 'extract'> {
  const at = (time: string, zone = UTC): string =>
    conversions.toDateTime(floorTo(time, LENGTHS.SECOND), zone);

  // timeZoneOffset is wrong by a day in zones that have moved across the date line.
  const offset = (instant: string, zone: string): string =>
    withAlias(instant, (time) => {
      const local = at(time, zone);
      const seconds = `toHour(${local}) * 3600 + toMinute(${local}) * 60 + toSecond(${local})`;
      return `(toInt64(${conversions.toDate(local)}) * ${DAY} + toInt64(${seconds}) * 1000 - ${floorTo(time, 1000)})`;
    });

  function monthsStart(time: string, months: number, fiscalYearStart: number): string {
    const first = `${floorTo(time, DAY)} - (toDayOfMonth(${at(time)}) - 1) * toInt64(${DAY})`;
    if (months === 1) return `(${first})`;
    const back = `(toMonth(${at(time)}) + ${12 - fiscalYearStart}) % ${months}`;
    return conversions.toEpoch(
      `addMonths(${conversions.toDateTime(`(${first})`, UTC)}, -(${back}))`,
    );
  }

  function truncate(time: string, { granularity, weekStart, fiscalYearStart }: TimeBucket): string {
    switch (granularity) {
      case 'WEEK':
        return floorTo(time, 7 * DAY, (weekStart - THURSDAY) * DAY);
      case 'MONTH':
      case 'QUARTER':
      case 'YEAR':
        return withAlias(time, (each) => monthsStart(each, MONTHS[granularity], fiscalYearStart));
      default:
        return floorTo(time, LENGTHS[granularity]);
    }
  }

  return {
    wallClock: (instant, zone) => withAlias(instant, (time) => `(${time} + ${offset(time, zone)})`),
    instantOfWallClock: (localTime, zone) =>
      withAlias(localTime, (time) => {
        const [before, after] = ['-', '+'].map((sign) => offset(`(${time} ${sign} ${DAY})`, zone));
        const usesLaterOffset = `${offset(`(${time} - ${after!})`, zone)} = ${after!}`;
        return `(${time} - if(ifNull(${usesLaterOffset}, 0), ${after!}, ${before!}))`;
      }),
    truncate,
    addSeconds: (time, count) => `(${time} + ${count * LENGTHS.SECOND})`,
    extract: (part, time) => `toInt64(${PARTS[part]}(${at(time)}))`,
  };
}
