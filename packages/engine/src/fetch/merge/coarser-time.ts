import type { TimeBucket } from '../../language/group/bucket';
import { compareGranularities, monthsIn, type Granularity } from '../../language/time/granularity';
import type { TimePart } from '../../language/time/time-part';
import type { BucketExpression, Expression, ExtractExpression } from '../../scan/expression';
import { indexOfPart, keyOf, mapOperands } from '../../scan/walk';

/** The coarsest unit within which a part of a time does not change. */
const UNIT_OF_PART: Record<TimePart, Granularity> = {
  YEAR: 'MONTH',
  QUARTER: 'MONTH',
  MONTH: 'MONTH',
  WEEK: 'DAY',
  DAY: 'DAY',
  DAY_OF_WEEK: 'DAY',
  DAY_OF_YEAR: 'DAY',
  HOUR: 'HOUR',
  MINUTE: 'MINUTE',
  SECOND: 'SECOND',
};

/**
 * Rewrites an expression to read finer time buckets among some groups, wherever that gives the same
 * value: the month of a time is the month of its day.
 */
export function onFinerTime(expression: Expression, groups: readonly Expression[]): Expression {
  if (expression.kind === 'column' || indexOfPart(expression, groups) >= 0) return expression;
  if (expression.kind === 'bucket' || expression.kind === 'extract') {
    const finer = groups.find(
      (group) =>
        group.kind === 'bucket' &&
        group.bucket.kind === 'time' &&
        group.type === expression.of.type &&
        keyOf(group.of) === keyOf(expression.of) &&
        isConstantWithin(expression, group.bucket),
    );
    if (finer) return { ...expression, of: finer };
  }
  return mapOperands(expression, (operand) => onFinerTime(operand, groups));
}

function isConstantWithin(coarse: BucketExpression | ExtractExpression, fine: TimeBucket): boolean {
  const { granularity: unit, timeZone } = fine;
  // A clock can change in the middle of an hour, so that the hour starts in another one.
  if (timeZone !== 'UTC' && compareGranularities(unit, 'DAY') < 0) return false;
  if (coarse.kind === 'extract')
    return coarse.timeZone === timeZone && divides(unit, UNIT_OF_PART[coarse.part]);
  const { bucket } = coarse;
  if (bucket.kind !== 'time' || bucket.timeZone !== timeZone) return false;
  if (monthsIn(unit) && bucket.fiscalYearStart !== fine.fiscalYearStart) return false;
  return divides(unit, bucket.granularity);
}

function divides(fine: Granularity, coarse: Granularity): boolean {
  if (fine === 'WEEK') return false;
  return compareGranularities(fine, coarse) <= 0;
}
