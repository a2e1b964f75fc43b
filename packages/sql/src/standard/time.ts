import type { Granularity, TimeBucket, TimePart } from '@imkit/engine';
import { cast } from '../compile/context';
import { literal } from '../compile/literal';
import type { Dialect } from '../dialect';

/** The milliseconds in a day of UTC. */
export const DAY = 86_400_000;

// Unit names come only from these tables, so that no text from a scan is written into SQL.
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
const FIELDS: Record<TimePart, string> = { ...UNITS, DAY_OF_WEEK: 'isodow', DAY_OF_YEAR: 'doy' };

/** The time methods of the standard dialect. */
export const standardTime = {
  wallClock: (instant, zone) => `timezone(${zone}, ${instant})`,
  instantOfWallClock: (localTime, zone) => `timezone(${zone}, ${localTime})`,
  toMilliseconds: (time) => `date_trunc('milliseconds', ${time})`,
  truncate: createTruncate((time) => time),
  addSeconds: (time, count) => shift(time, count, 'SECOND'),
  extract: (part, time) => `extract(${FIELDS[part]} FROM ${time})`,
  timeComparand: ({ sql, type, sqlType }, context) => ({
    sql,
    literal(value) {
      if (type === 'datetime') return literal(value, type, context);
      if (type === 'timestamp') return context.dialect.instantOfTime(literal(value, type, context));
      return cast(literal(Math.ceil(Number(value) / DAY) * DAY, type, context), sqlType);
    },
  }),
} satisfies Partial<Dialect>;

/** Builds `truncate`, given a function that converts a time to a type that `date_trunc` accepts. */
export function createTruncate(asTimestamp: (time: string) => string): Dialect['truncate'] {
  return (time: string, { granularity, weekStart, fiscalYearStart }: TimeBucket) => {
    const startOf = (value: string): string => `date_trunc('${UNITS[granularity]}', ${value})`;
    const day = cast(time, 'DATE');
    const shifted = (count: number, unit: Granularity): string =>
      shift(startOf(shift(asTimestamp(day), count, unit)), -count, unit);
    switch (granularity) {
      case 'DAY':
        return day;
      case 'WEEK':
        return shifted((8 - weekStart) % 7, 'DAY');
      case 'MONTH':
        return startOf(asTimestamp(day));
      case 'QUARTER':
      case 'YEAR':
        return shifted(1 - fiscalYearStart, 'MONTH');
      default:
        return startOf(asTimestamp(time));
    }
  };
}

function shift(time: string, count: number, unit: Granularity): string {
  return count === 0 ? time : `(${time} + INTERVAL '${count} ${UNITS[unit]}')`;
}
