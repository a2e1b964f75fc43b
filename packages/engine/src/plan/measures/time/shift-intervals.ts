import { calendarOf, type Calendar } from '../../../language/time/calendar';
import type { Duration } from '../../../language/time/duration';
import {
  startOfNext,
  compareGranularities,
  startOf,
  addTime,
  monthsIn,
  type Granularity,
} from '../../../language/time/granularity';
import type { FieldType } from '../../../language/value/value';
import { union, type Interval, type Intervals } from '../../coverage/intervals';

const HOUR = 3_600_000;

/** Moves a set of times, or of integer years, by an offset. */
export function shiftIntervals(
  set: Intervals,
  offset: Duration,
  type: FieldType,
  engineCalendar: Calendar,
): Intervals {
  const { count, unit } = offset;
  if (count === 0) return set;
  if (type === 'integer') return set.map(([start, end]) => [start + count, end + count]);
  const calendar = calendarOf(type, engineCalendar);
  const move = (time: number): number => addTime(time, count, unit, calendar.timeZone);
  const isOnEdge = (time: number, of: Granularity): boolean => startOf(time, of, calendar) === time;

  const shift = ([start, end]: Interval): Interval[] => {
    // Clocks can skip or repeat the hour around midnight. An interval that reaches the edge of a day
    // still does after the move, unless it is just that hour.
    const keepsDays = compareGranularities(unit, 'DAY') >= 0 && end - start > HOUR;
    const shiftStart = (): number =>
      keepsDays && isOnEdge(start, 'DAY') ? startOf(move(start), 'DAY', calendar) : move(start);
    // The last instant is moved, not the end, so that a month before 30 March is 29 February rather
    // than nothing. An interval that ends with a whole month still does.
    const shiftEnd = (): number => {
      const last = move(end - 1);
      if (!keepsDays || !isOnEdge(end, 'DAY')) return last + 1;
      const endsWholeMonth =
        monthsIn(unit) && isOnEdge(end, 'MONTH') && start <= startOf(end - 1, 'MONTH', calendar);
      return startOfNext(last, endsWholeMonth ? 'MONTH' : 'DAY', calendar);
    };
    const moved: Interval = [
      start === -Infinity ? start : shiftStart(),
      end === Infinity ? end : shiftEnd(),
    ];
    if (moved[0] < moved[1]) return [moved];
    // The ends crossed, as when the night from 30 to 31 March lands on 29 February. Halving the
    // interval finds the instant at which it wraps around.
    const middle = Math.floor((start + end) / 2);
    return [...shift([start, middle]), ...shift([middle, end])];
  };
  return union(set.flatMap(shift));
}
