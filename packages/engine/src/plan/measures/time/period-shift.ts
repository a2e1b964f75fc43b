import type { Calendar } from '../../../language/time/calendar';
import type { Coverage } from '../../coverage/coverage';
import { startOfSet, type Intervals } from '../../coverage/intervals';
import type { TimeLevel } from '../../coverage/time-levels';
import type { AlignedOffset } from './align-offset';
import { shiftIntervals } from './shift-intervals';

/** A scope's period, and how an offset moves it. */
export interface TimeShift extends AlignedOffset {
  readonly coverage: Coverage;
  /** Limits the coverage further: to the present, or to the earliest year of a list. */
  readonly period: Intervals;
  /** All of the scope's groups on the field, finest first. */
  readonly levels: readonly TimeLevel[];
}

/** Moves a set of the field's values by the offset, or with a `direction` of -1 the other way. */
export function move(
  set: Intervals,
  { offset, coverage }: TimeShift,
  calendar: Calendar,
  direction = 1,
): Intervals {
  return shiftIntervals(
    set,
    { ...offset, count: direction * offset.count },
    coverage.field.type,
    calendar,
  );
}

/** The member of a level that another one moves onto. */
export function moveMember(
  member: number,
  level: TimeLevel,
  shift: TimeShift,
  calendar: Calendar,
  direction = 1,
): number {
  return level.memberAt(startOfSet(move([level.boundsOf(member)], shift, calendar, direction)));
}
