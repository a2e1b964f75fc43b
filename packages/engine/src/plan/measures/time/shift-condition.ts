import type { Calendar } from '../../../language/time/calendar';
import type { Duration } from '../../../language/time/duration';
import { addTime, startOf } from '../../../language/time/granularity';
import type { Condition, Expression, Test } from '../../../scan/expression';
import { keyOf, mapCondition, mapTests } from '../../../scan/walk';

type Compare = Extract<Test, { kind: 'compare' }>;

function shiftTest(test: Test, move: (value: number) => number): Test {
  if (test.kind === 'compare') return { ...test, value: move(Number(test.value)) };
  if (test.kind === 'like') return test;
  return {
    ...test,
    values: test.values.map((value) => (value === null ? null : move(Number(value)))),
  };
}

/** Whether a condition bounds a field from above, by listing values or with an upper limit. */
export function hasUpperBound(condition: Condition, field: Expression, holds = true): boolean {
  if ('of' in condition) {
    const isOpen = condition.kind === 'compare' && condition.comparison.startsWith('>');
    return keyOf(condition.of) === keyOf(field) && isOpen !== holds;
  }
  if (condition.kind === 'not') return hasUpperBound(condition.condition, field, !holds);
  const needs = (condition.kind === 'and') === holds ? 'some' : 'every';
  return condition.conditions[needs]((part) => hasUpperBound(part, field, holds));
}

/**
 * Shifts a condition's tests on an integer year field. Unless `movesAll` is set, a list of years is
 * first reduced to its earliest.
 */
export function shiftYears(
  condition: Condition,
  field: Expression,
  years: number,
  movesAll: boolean,
): Condition {
  const isList = condition.kind === 'in' && !movesAll;
  return mapTests(condition, (test) => {
    if (keyOf(test.of) !== keyOf(field)) return test;
    const read = isList && test.kind === 'in' ? { ...test, values: test.values.slice(0, 1) } : test;
    return shiftTest(read, (year) => year + years);
  });
}

/** Shifts a condition's tests on a time field by an offset. */
export function shiftTimes(
  condition: Condition,
  field: Expression,
  offset: Duration,
  calendar: Calendar,
): Condition {
  const move = (time: number): number =>
    addTime(time, offset.count, offset.unit, calendar.timeZone);
  const isBound = (part: Condition | undefined, comparison: string): part is Compare =>
    part?.kind === 'compare' && part.comparison === comparison && keyOf(part.of) === keyOf(field);
  // A range that ends with a whole month still does after the shift. For any other, shift its last
  // millisecond, so that a month before 30 March is 29 February rather than an empty range.
  const shiftEnd = (end: number, start = -Infinity): number =>
    startOf(end, 'MONTH', calendar) === end && start <= startOf(end - 1, 'MONTH', calendar)
      ? move(end)
      : move(end - 1) + 1;

  return mapCondition(condition, (part) => {
    if ('of' in part) {
      if (keyOf(part.of) !== keyOf(field)) return part;
      return shiftTest(part, isBound(part, '<') ? shiftEnd : move);
    }
    const [start, end, ...more] = part.kind === 'and' ? part.conditions : [];
    if (!isBound(start, '>=') || !isBound(end, '<') || more.length > 0) return undefined;
    const moved = shiftTest(end, (time) => shiftEnd(time, Number(start.value)));
    return { kind: 'and', conditions: [shiftTest(start, move), moved] };
  });
}
