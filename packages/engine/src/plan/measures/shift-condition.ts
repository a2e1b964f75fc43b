import type { Calendar } from '../../language/time/calendar';
import type { Duration } from '../../language/time/duration';
import { addTime, startOf } from '../../language/time/granularity';
import type { Condition, Expression, Test } from '../../scan/expression';
import { keyOf, mapCondition, mapTests } from '../../scan/walk';

type Compare = Extract<Test, { kind: 'compare' }>;

function moveTest(test: Test, move: (value: number) => number): Test {
  if (test.kind === 'compare') return { ...test, value: move(Number(test.value)) };
  if (test.kind === 'like') return test;
  return {
    ...test,
    values: test.values.map((value) => (value === null ? null : move(Number(value)))),
  };
}

/** Whether a condition picks values of a field, or keeps it below some value. */
export function setsEnd(condition: Condition, field: Expression, holds = true): boolean {
  if ('of' in condition) {
    const isOpen = condition.kind === 'compare' && condition.comparison.startsWith('>');
    return keyOf(condition.of) === keyOf(field) && isOpen !== holds;
  }
  if (condition.kind === 'not') return setsEnd(condition.condition, field, !holds);
  const needs = (condition.kind === 'and') === holds ? 'some' : 'every';
  return condition.conditions[needs]((part) => setsEnd(part, field, holds));
}

/** Moves a condition's tests on a field of years. A list can stand for its earliest year. */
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
    return moveTest(read, (year) => year + years);
  });
}

/** Moves a condition's tests on a time field. */
export function shiftTimes(
  condition: Condition,
  field: Expression,
  offset: Duration,
  calendar: Calendar,
): Condition {
  const move = (time: number): number =>
    addTime(time, offset.count, offset.unit, calendar.timeZone);
  const isEnd = (part: Condition | undefined, comparison: string): part is Compare =>
    part?.kind === 'compare' && part.comparison === comparison && keyOf(part.of) === keyOf(field);
  // A range that ends with a whole month still does. Any other keeps its last moment, so that a
  // month before 30 March is 29 February rather than nothing.
  const moveEnd = (end: number, start = -Infinity): number =>
    startOf(end, 'MONTH', calendar) === end && start <= startOf(end - 1, 'MONTH', calendar)
      ? move(end)
      : move(end - 1) + 1;

  return mapCondition(condition, (part) => {
    if ('of' in part) {
      if (keyOf(part.of) !== keyOf(field)) return part;
      return moveTest(part, isEnd(part, '<') ? moveEnd : move);
    }
    const [start, end, ...more] = part.kind === 'and' ? part.conditions : [];
    if (!isEnd(start, '>=') || !isEnd(end, '<') || more.length > 0) return undefined;
    const moved = moveTest(end, (time) => moveEnd(time, Number(start.value)));
    return { kind: 'and', conditions: [moveTest(start, move), moved] };
  });
}
