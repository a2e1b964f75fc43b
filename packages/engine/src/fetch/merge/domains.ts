import type { Bucket } from '../../language/group/bucket';
import type { Granularity } from '../../language/time/granularity';
import type { TimePart } from '../../language/time/time-part';
import type { Condition, Expression, Test } from '../../scan/expression';
import { keyOf } from '../../scan/walk';
import { DAY } from '../../language/time/milliseconds';

const LENGTHS: Record<Granularity, number> = {
  SECOND: 1000,
  MINUTE: 60_000,
  HOUR: 3_600_000,
  DAY,
  WEEK: 7 * DAY,
  MONTH: 30 * DAY,
  QUARTER: 91 * DAY,
  YEAR: 365 * DAY,
};
const CYCLES: Record<TimePart, number> = {
  YEAR: 10,
  QUARTER: 4,
  MONTH: 12,
  WEEK: 53,
  DAY: 31,
  DAY_OF_WEEK: 7,
  DAY_OF_YEAR: 366,
  HOUR: 24,
  MINUTE: 60,
  SECOND: 60,
};

/** The most members that an expression has whatever the rows, if that is known. */
export function fixedMembers(group: Expression): number | undefined {
  if (group.kind === 'extract') return CYCLES[group.part];
  if (group.kind === 'case') return group.cases.length + 1;
  return group.type === 'boolean' ? 2 : undefined;
}

/** The conditions that must all hold for a condition to hold. */
export function conjunctsOf(condition: Condition): Condition[] {
  return condition.kind === 'and' ? condition.conditions.flatMap(conjunctsOf) : [condition];
}

/** The usual width of a bucket. That of a time is in milliseconds. */
export function widthOf(bucket: Bucket): number {
  return bucket.kind === 'step' ? bucket.step : LENGTHS[bucket.granularity];
}

/** The length of the part of a range that the comparisons on an expression leave. */
export function spanOf(
  of: Expression,
  conditions: readonly Condition[],
  [min, max]: readonly [number, number] = [-Infinity, Infinity],
): number {
  const isOnIt = (test: Test): boolean => keyOf(test.of) === keyOf(of);
  for (const test of conditions) {
    if (test.kind !== 'compare' || typeof test.value !== 'number' || !isOnIt(test)) continue;
    if (test.comparison.startsWith('>')) min = Math.max(min, test.value);
    else max = Math.min(max, test.value);
  }
  return Math.max(0, max - min);
}
