import {
  instantOf,
  isRange,
  parseTime,
  presetRange,
  rangesOf,
  type Clock,
  type FieldType,
  startOfNext,
  type Calendar,
  type Filter,
  type Value,
} from '@imkit/engine';
import { isPick } from './stored-filter';

/** A half-open time interval in epoch milliseconds. An unbounded end is infinite. */
export type TimeWindow = readonly [start: number, end: number];

/** Converts a filter's time value to epoch milliseconds, in the calendar of its field. */
export function timeOf(value: Value, calendar: Calendar): number {
  const parsed = parseTime(value);
  return parsed ? instantOf(parsed, calendar.timeZone) : NaN;
}

/** Converts a relative filter to its current absolute range. Other filters are unchanged. */
export function resolveRelative(
  filter: Filter,
  type: FieldType,
  calendar: Calendar & Clock,
): Filter {
  if (filter.operation !== 'RELATIVE') return filter;
  return { ...filter, operation: 'GE,LT', values: presetRange(filter.values[0], type, calendar) };
}

/** The intervals that a filter on a time field keeps, in the calendar of that field. */
export function timeWindows(filter: Filter, calendar: Calendar): TimeWindow[] {
  const { operation, values } = filter;
  const edge = (value: Value, side: string): number => {
    const time = timeOf(value, calendar);
    const isPastDay = (side === 'LE' || side === 'GT') && parseTime(value)?.type === 'date';
    return isPastDay ? startOfNext(time, 'DAY', calendar) : time;
  };
  if (isPick(filter)) {
    return values.flatMap((value) =>
      value === null ? [] : [[edge(value, 'GE'), edge(value, 'LE')] as const],
    );
  }
  if (isRange(operation)) {
    const [lower = '', upper = ''] = (operation === 'BETWEEN' ? 'GE,LE' : operation).split(',');
    return rangesOf(filter).map(([start, end]) => [edge(start, lower), edge(end, upper)]);
  }
  if (operation === 'GT' || operation === 'GE') return [[edge(values[0]!, operation), Infinity]];
  if (operation === 'LT' || operation === 'LE') return [[-Infinity, edge(values[0]!, operation)]];
  return [[-Infinity, Infinity]];
}

/** The intervals that all of the filters keep. */
export function intersectWindows(filters: readonly Filter[], calendar: Calendar): TimeWindow[] {
  return filters.reduce<TimeWindow[]>(
    (windows, filter) =>
      timeWindows(filter, calendar)
        .flatMap(([from, to]) =>
          windows.map(([start, end]): TimeWindow => [Math.max(start, from), Math.min(end, to)]),
        )
        .filter(([start, end]) => start <= end),
    [[-Infinity, Infinity]],
  );
}
