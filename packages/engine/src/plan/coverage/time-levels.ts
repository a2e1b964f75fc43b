import { bucketBounds } from '../../language/group/bucket';
import { compareGranularities, type Granularity } from '../../language/time/granularity';
import { partOf } from '../../language/time/time-part';
import { toWallClock } from '../../language/time/zone';
import type { Value } from '../../language/value/value';
import type { Field } from '../../model/source';
import type { Expression } from '../../scan/expression';
import { keyOf } from '../../scan/walk';
import type { BoundGroup } from '../bind-group';
import { ALL_VALUES, intersect, type Intervals, type Interval } from './intervals';
import { nextValue, isPartOf, startOfMonth } from './value-set';

/** A group whose members are intervals of a time field, or of an integer field of years. */
export interface TimeLevel {
  readonly group: BoundGroup;
  /** The unit of a member. A time of day that is not bucketed counts as the finest unit. */
  readonly grain: Granularity;
  /** The values that a member covers. */
  readonly boundsOf: (member: number) => Interval;
  /** The member that covers a value. */
  readonly memberAt: (value: number) => number;
}

/** The groups that divide a field into intervals, finest first: itself, its buckets, and its year. */
export function timeLevelsOf(groups: readonly BoundGroup[], field: Field): TimeLevel[] {
  return groups
    .flatMap((group) => (group.isOther ? [] : (timeLevelOf(group, field.expression) ?? [])))
    .sort((a, b) => compareGranularities(a.grain, b.grain));
}

/** The values that a cell's members of some levels have in common. A null member covers none. */
export function boundsOfCell(levels: readonly TimeLevel[], members: readonly Value[]): Intervals {
  return levels.reduce((shared, level, i) => {
    const member = members[i] ?? null;
    return member === null ? [] : intersect(shared, [level.boundsOf(Number(member))]);
  }, ALL_VALUES);
}

/** Whether an expression is a field's month, quarter or week number, which recurs every year. */
export function isPartOfYear(expression: Expression, field: Field): boolean {
  return isPartOf(expression, field.expression, ['QUARTER', 'MONTH', 'WEEK']);
}

function timeLevelOf(group: BoundGroup, field: Expression): TimeLevel | undefined {
  const { expression } = group;
  if (keyOf(expression) === keyOf(field)) {
    return {
      group,
      grain: field.type === 'date' ? 'DAY' : 'SECOND',
      boundsOf: (value) => [value, nextValue(value, field.type)],
      memberAt: (value) => value,
    };
  }
  if (expression.kind === 'bucket' && keyOf(expression.of) === keyOf(field)) {
    const { bucket } = expression;
    const boundsOf = (value: number): Interval => bucketBounds(value, bucket);
    const grain = bucket.kind === 'time' ? bucket.granularity : 'YEAR';
    return { group, grain, boundsOf, memberAt: (value) => boundsOf(value)[0] };
  }
  if (!isPartOf(expression, field, ['YEAR'])) return undefined;
  const { timeZone } = expression;
  return {
    group,
    grain: 'YEAR',
    boundsOf: (year) => [startOfMonth(year, 0, timeZone), startOfMonth(year + 1, 0, timeZone)],
    memberAt: (time) => partOf(toWallClock(time, timeZone), 'YEAR'),
  };
}
