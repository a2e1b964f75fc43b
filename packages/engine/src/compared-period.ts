import type { Where } from './language/filter/where';
import type { NodeOf } from './language/measure/node';
import { calendarOf, type Calendar, type Clock } from './language/time/calendar';
import { startOfNext } from './language/time/granularity';
import { toWallClock } from './language/time/zone';
import { isTime, type FieldType } from './language/value/value';
import { fieldOf, type Fields } from './model/source';
import { bindFilters } from './plan/bind-filter';
import { coverageOf } from './plan/coverage/coverage';
import { endOfSet, intersect, startOfSet, type Intervals } from './plan/coverage/intervals';
import { shiftIntervals } from './plan/measures/time/shift-intervals';

/** The period that a `timeOffset` reads in a query with no groups. */
export interface ComparedPeriod {
  readonly type: FieldType;
  /** Half-open ranges of epoch milliseconds, or of years for an integer field. */
  readonly intervals: Intervals;
  /** Whether the filtered period has begun and not yet ended, by the engine's clock. */
  readonly isUnfinished: boolean;
}

/** Moves the period that some filters select by an offset. */
export function comparedPeriod(
  filters: readonly Where[],
  { using, offset, likeForLike, years }: NodeOf<'timeOffset'>,
  source: Fields,
  calendar: Calendar & Clock,
): ComparedPeriod {
  const field = fieldOf(source, using, 'datetime');
  const { type } = field;
  const bound = bindFilters(filters, source, calendar);
  const { intervals } = coverageOf(bound, field, offset.unit === 'YEAR' ? 'YEAR' : 'MONTH');
  const wallClock = toWallClock(calendar.now(), calendar.timeZone);
  const time = type === 'timestamp' ? calendar.now() : wallClock;
  const now = isTime(type) ? time : new Date(wallClock).getUTCFullYear();
  const [start, end] = [startOfSet(intervals), endOfSet(intervals)];
  let limit = Infinity;
  if (likeForLike && start > -Infinity)
    limit = startOfNext(now, type === 'date' ? 'DAY' : 'MINUTE', calendarOf(type, calendar));
  if (!isTime(type) && years === 'first') limit = start + 1;
  return {
    type,
    intervals: shiftIntervals(intersect(intervals, [[-Infinity, limit]]), offset, type, calendar),
    isUnfinished: start <= now && now < end && Math.min(end, limit) < Infinity,
  };
}
