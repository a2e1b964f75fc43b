import { partOf, type TimePart } from '../../language/time/time-part';
import { fromWallClock, toWallClock } from '../../language/time/zone';
import type { Value, FieldType } from '../../language/value/value';
import type { Test, Condition, ExtractExpression, Expression } from '../../scan/expression';
import { valueTest } from '../../scan/predicate';
import { joinConditions, keyOf } from '../../scan/walk';
import {
  union,
  ALL_VALUES,
  complement,
  intersect,
  type Intervals,
  type Interval,
} from './intervals';
import { DAY } from '../../language/time/milliseconds';

/** The values of one field that a condition accepts. */
export interface ValueSet {
  readonly intervals: Intervals;
  readonly hasNull: boolean;
}

/** Converts a test to the values of a field that it accepts. Undefined if it tests something else. */
export type TestReader = (test: Test) => ValueSet | undefined;

/** Beyond this many intervals, single values are written as one list, to keep the scan small. */
const MAX_RANGE_TESTS = 16;

/** The values that a condition accepts. Undefined unless `readTest` can read all of its tests. */
export function valueSetOf(condition: Condition, readTest: TestReader): ValueSet | undefined {
  if ('of' in condition) return readTest(condition);
  if (condition.kind === 'not') {
    const inner = valueSetOf(condition.condition, readTest);
    return inner && { intervals: complement(inner.intervals), hasNull: !inner.hasNull };
  }
  const parts = condition.conditions.map((part) => valueSetOf(part, readTest));
  if (!parts.every((part) => part !== undefined)) return undefined;
  return condition.kind === 'and'
    ? intersectValueSets(parts)
    : {
        intervals: union(parts.flatMap(({ intervals }) => intervals)),
        hasNull: parts.some(({ hasNull }) => hasNull),
      };
}

/** The values that are in all of some sets. */
export function intersectValueSets(valueSets: readonly ValueSet[]): ValueSet {
  return {
    intervals: valueSets.reduce(
      (shared, { intervals }) => intersect(shared, intervals),
      ALL_VALUES,
    ),
    hasNull: valueSets.every(({ hasNull }) => hasNull),
  };
}

/** Reads the tests on a time or numeric expression itself. */
export function valueReader(field: Expression): TestReader {
  return (test) => (keyOf(test.of) === keyOf(field) ? acceptedValues(test) : undefined);
}

/** Reads the tests on the year that `extract` takes from a time field. */
export function yearReader(field: Expression): TestReader {
  return (test) => {
    const { of } = test;
    const years = isPartOf(of, field, ['YEAR']) && acceptedValues(test);
    if (!years) return undefined;
    const intervals = years.intervals.map(([first, end]): Interval => [
      startOfMonth(first, 0, of.timeZone),
      startOfMonth(end, 0, of.timeZone),
    ]);
    return { intervals: union(intervals), hasNull: years.hasNull };
  };
}

/** Reads the tests on the month or quarter of a time field. These recur, so it needs finite bounds. */
export function monthReader(field: Expression, [start, end]: Interval): TestReader {
  return (test) => {
    const { of } = test;
    if (!isPartOf(of, field, ['MONTH', 'QUARTER'])) return undefined;
    const accepts = valueTest(test);
    const year = partOf(toWallClock(start, of.timeZone), 'YEAR');
    const edge = (month: number): number => startOfMonth(year, month, of.timeZone);
    const months: Interval[] = [];
    for (let month = 0; edge(month) < end; month++) {
      const part = partOf(startOfMonth(year, month, 'UTC'), of.part);
      if (accepts(part)) months.push([edge(month), edge(month + 1)]);
    }
    return { intervals: union(months), hasNull: accepts(null) };
  };
}

/** Whether an expression extracts one of some parts from a time field. */
export function isPartOf(
  expression: Expression,
  field: Expression,
  parts: readonly TimePart[],
): expression is ExtractExpression {
  return (
    expression.kind === 'extract' &&
    parts.includes(expression.part) &&
    keyOf(expression.of) === keyOf(field)
  );
}

/** When a month starts in a zone. Months count from 0, and run on into later years. */
export function startOfMonth(year: number, month: number, timeZone: string): number {
  if (Math.abs(year) > 9999) return year * Infinity;
  return fromWallClock(new Date(0).setUTCFullYear(year, month), timeZone);
}

/** The condition that accepts exactly a set of a field's values, and so rejects null. */
export function conditionOf(set: Intervals, of: Expression): Condition {
  const isSingle = ([start, end]: Interval): boolean =>
    set.length > MAX_RANGE_TESTS && end === nextValue(start, of.type);
  const ranges = set
    .filter((interval) => !isSingle(interval))
    .map((interval) => rangeCondition(interval, of));
  const values = set.filter(isSingle).map(([start]) => start);
  const needsList = values.length > 0 || ranges.length === 0;
  return joinConditions('or', needsList ? [...ranges, { kind: 'in', of, values }] : ranges);
}

function rangeCondition([start, end]: Interval, of: Expression): Condition {
  const bounds: Condition[] = [];
  if (start > -Infinity) bounds.push({ kind: 'compare', of, comparison: '>=', value: start });
  if (end < Infinity) bounds.push({ kind: 'compare', of, comparison: '<', value: end });
  if (bounds.length > 0) return joinConditions('and', bounds);
  return { kind: 'not', condition: { kind: 'in', of, values: [null] } };
}

/** Bounds are rounded up to values of the field's type, so equal sets have equal intervals. */
function acceptedValues(test: Test): ValueSet | undefined {
  if (test.kind === 'like') return undefined;
  const { type } = test.of;
  const at = (value: Value): number => roundUp(Number(value), type);
  const after = (value: Value): number => nextValue(Number(value), type);
  if (test.kind === 'in') {
    const values = test.values.filter((value) => value !== null);
    return {
      intervals: union(values.map((value) => [at(value), after(value)])),
      hasNull: values.length < test.values.length,
    };
  }
  const { comparison, value } = test;
  const bound = comparison === '>=' || comparison === '<' ? at(value) : after(value);
  return {
    intervals: [comparison.startsWith('>') ? [bound, Infinity] : [-Infinity, bound]],
    hasNull: false,
  };
}

function roundUp(value: number, type: FieldType): number {
  return type === 'date' ? Math.ceil(value / DAY) * DAY + 0 : value;
}

/** The least value of a type that is greater than a number. */
export function nextValue(value: number, type: FieldType): number {
  if (type !== 'number') return roundUp(Math.floor(value) + 1, type);
  if (value === 0) return Number.MIN_VALUE;
  // The bits of floats of one sign count up with their magnitude.
  const float = Float64Array.of(value);
  new BigInt64Array(float.buffer)[0]! += value > 0 ? 1n : -1n;
  return float[0]!;
}
