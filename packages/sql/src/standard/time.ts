import type { Granularity, TimeBucket, TimePart } from '@imkit/engine';
import { cast } from '../compile/context';
import { literal } from '../compile/literal';
import type { Dialect } from '../dialect';

/** The milliseconds in a day of UTC. */
export const DAY = 86_400_000;

// Names come from these tables, so that no text of a scan reaches SQL.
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

/** The part of the standard dialect that is about times. */
export const standardTime = {
  wallClock: (instant, zone) => `timezone(${zone}, ${instant})`,
  instantOfWallClock: (reading, zone) => `timezone(${zone}, ${reading})`,
  toMilliseconds: (time) => `date_trunc('milliseconds', ${time})`,
  truncate: truncating((time) => time),
  addSeconds: (time, count) => shift(time, count, 'SECOND'),
  extract: (part, time) => `extract(${FIELDS[part]} FROM ${time})`,
  bareTime: ({ sql, type, sqlType }, context) => ({
    sql,
    literal(value) {
      if (type === 'datetime') return literal(value, type, context);
      if (type === 'timestamp') return context.dialect.instantOfTime(literal(value, type, context));
      return cast(literal(Math.ceil(Number(value) / DAY) * DAY, type, context), sqlType);
    },
  }),
} satisfies Partial<Dialect>;

/** `truncate`, given how to make a time something that `date_trunc` takes. */
export function truncating(asTimestamp: (time: string) => string): Dialect['truncate'] {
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
