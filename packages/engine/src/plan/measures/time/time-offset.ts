import { quote } from '../../../language/error';
import type { NodeOf } from '../../../language/measure/node';
import { calendarOf } from '../../../language/time/calendar';
import type { Duration } from '../../../language/time/duration';
import {
  addTime,
  GRANULARITIES,
  monthsIn,
  shiftsWholeBuckets,
  startOf,
  type Granularity,
} from '../../../language/time/granularity';
import { isTime } from '../../../language/value/value';
import { fieldOf, type Field } from '../../../model/source';
import type { BoundGroup } from '../../bind-group';
import { groupsOn, type Scope } from '../../scope';
import {
  planNullWithScans,
  planNull,
  refuse,
  type MeasureContext,
  type PlannedMeasure,
} from '../shared/planned-measure';
import { planShifted } from '../shift/read-shifted';
import { hasUpperBound, shiftTimes, shiftYears } from './shift-condition';

/** Plans a measure in another period, by shifting the scope's filters and cells along a field. */
export function planTimeOffset(
  { of, using, offset, years }: NodeOf<'timeOffset'>,
  context: MeasureContext,
): PlannedMeasure {
  const field = fieldOf(context.planner.source, using, 'datetime');
  const shift =
    field.type === 'integer'
      ? yearShift(field, offset, years === 'all', context)
      : timeShift(field, offset, context);
  const groups = shift ? groupsOn(shift.scope, using) : [];
  // A period with no upper bound would be compared with a period that contains it.
  const hasPeriod = context.scope.filters.some(
    ({ fields, condition }) => fields.includes(using) && hasUpperBound(condition, field.expression),
  );
  if (!shift) return planNull(of, context);
  if (groups.length === 0 && !hasPeriod) return planNullWithScans(of, context);
  return planShifted(of, context, shift.scope, groups, (members) =>
    members.includes(null)
      ? undefined
      : members.map((member, i) => shift.move(Number(member), groups[i]!)),
  );
}

/** The shifted scope, and the function that shifts a member of one of its groups on the field. */
interface Shift {
  readonly scope: Scope;
  move(member: number, group: BoundGroup): number;
}

function yearShift(
  field: Field,
  { count, unit }: Duration,
  wantsAll: boolean,
  context: MeasureContext,
): Shift {
  if (unit !== 'YEAR') {
    refuse(
      context,
      `moves ${quote(field.name)} by ${unit.toLowerCase()}s, but an integer field can only hold years. Give an offset in years, or use a time field.`,
    );
  }
  const movesAll = wantsAll || allGroupsOn(field, context).length > 0;
  const filters = context.scope.filters.map((filter) => ({
    ...filter,
    condition: shiftYears(filter.condition, field.expression, count, movesAll),
  }));
  return { scope: { ...context.scope, filters }, move: (year) => year + count };
}

/** Builds the shift for a time field. Returns undefined at a subtotal too coarse for the offset. */
function timeShift(field: Field, requested: Duration, context: MeasureContext): Shift | undefined {
  const { planner, scope } = context;
  if (!isTime(field.type)) {
    refuse(
      context,
      `moves ${quote(field.name)}, which is of type ${field.type}. Use a time field, or an integer field of years.`,
    );
  }
  const finest =
    allGroupsOn(field, context).map(grainOf).reduce(finer, undefined) ??
    (field.type === 'date' ? 'DAY' : 'SECOND');
  const offset = finest === 'WEEK' ? inWeeks(requested) : requested;
  const isAligned = (grain: Granularity): boolean =>
    shiftsWholeBuckets(offset.count, offset.unit, grain);
  if (!isAligned(finest)) {
    refuse(
      context,
      `moves ${quote(field.name)} by ${requested.count} ${requested.unit.toLowerCase()}, which is no whole number of ${finest.toLowerCase()}s. Group by a finer unit, or change the offset.`,
    );
  }
  // A coarser group is determined by a finer one, so it can be dropped if the offset is not a whole
  // number of its buckets.
  const fieldGroups = groupsOn(scope, field.name);
  const misaligned = fieldGroups.filter((group) => !isAligned(grainOf(group)));
  if (misaligned.length > 0 && misaligned.length === fieldGroups.length) return undefined;

  const calendar = calendarOf(field.type, planner.runtime.calendar);
  return {
    scope: {
      groups: scope.groups.filter((group) => !misaligned.includes(group)),
      filters: scope.filters.map((filter) => ({
        ...filter,
        condition: shiftTimes(filter.condition, field.expression, offset, calendar),
      })),
    },
    move(time, group) {
      const moved = addTime(time, offset.count, offset.unit, calendar.timeZone);
      return group.column.bucket ? startOf(moved, grainOf(group), calendar) : moved;
    },
  };
}

/** The query's groups on a field, and any that the measure adds with `per`. */
function allGroupsOn({ name }: Field, { planner, scope }: MeasureContext): BoundGroup[] {
  return [...groupsOn(planner.scope, name), ...groupsOn(scope, name)];
}

function grainOf({ column: { bucket, type } }: BoundGroup): Granularity {
  if (bucket?.kind === 'time') return bucket.granularity;
  return type === 'date' ? 'DAY' : 'SECOND';
}

function finer(a: Granularity | undefined, b: Granularity): Granularity {
  return a && GRANULARITIES.indexOf(a) < GRANULARITIES.indexOf(b) ? a : b;
}

/** Converts months to weeks. Weeks do not recur on the same dates, so a year counts as 52 weeks. */
function inWeeks(offset: Duration): Duration {
  const months = monthsIn(offset.unit);
  if (!months) return offset;
  const weeks = Math.round((Math.abs(offset.count) * months * 52) / 12);
  return { count: Math.sign(offset.count) * weeks, unit: 'WEEK' };
}
