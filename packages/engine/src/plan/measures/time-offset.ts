import { quote } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import { calendarOf } from '../../language/time/calendar';
import type { Duration } from '../../language/time/duration';
import {
  addTime,
  GRANULARITIES,
  monthsIn,
  movesWhole,
  startOf,
  type Granularity,
} from '../../language/time/granularity';
import { isTime } from '../../language/value/value';
import { fieldOf, type Field } from '../../model/source';
import type { BoundGroup } from '../bind-group';
import { groupsOn, type Scope } from '../scope';
import { dormant, nowhere, refuse, type Context, type Planned } from './planned';
import { planMoved } from './read-moved';
import { setsEnd, shiftTimes, shiftYears } from './shift-condition';

/** Plans a measure in another period, by moving the scope's filters and cells along a field. */
export function planTimeOffset(
  { of, using, offset, years }: NodeOf<'timeOffset'>,
  context: Context,
): Planned {
  const field = fieldOf(context.planner.source, using, 'datetime');
  const shift =
    field.type === 'integer'
      ? yearShift(field, offset, years === 'all', context)
      : timeShift(field, offset, context);
  const groups = shift ? groupsOn(shift.scope, using) : [];
  // A period with no end would be set against one that contains it.
  const hasPeriod = context.scope.filters.some(
    ({ fields, condition }) => fields.includes(using) && setsEnd(condition, field.expression),
  );
  if (!shift) return nowhere(of, context);
  if (groups.length === 0 && !hasPeriod) return dormant(of, context);
  return planMoved(of, context, shift.scope, groups, (members) =>
    members.includes(null)
      ? undefined
      : members.map((member, i) => shift.move(Number(member), groups[i]!)),
  );
}

/** The scope to read in, and where a member of one of its groups on the field goes. */
interface Shift {
  readonly scope: Scope;
  move(member: number, group: BoundGroup): number;
}

function yearShift(
  field: Field,
  { count, unit }: Duration,
  wantsAll: boolean,
  context: Context,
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

/** Undefined at a subtotal that is too coarse for the offset. */
function timeShift(field: Field, written: Duration, context: Context): Shift | undefined {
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
  const offset = finest === 'WEEK' ? inWeeks(written) : written;
  const fits = (grain: Granularity): boolean => movesWhole(offset.count, offset.unit, grain);
  if (!fits(finest)) {
    refuse(
      context,
      `moves ${quote(field.name)} by ${written.count} ${written.unit.toLowerCase()}, which is no whole number of ${finest.toLowerCase()}s. Group by a finer unit, or change the offset.`,
    );
  }
  // A coarser group follows from a finer one, so it can go where it would not move with it.
  const own = groupsOn(scope, field.name);
  const misfits = own.filter((group) => !fits(grainOf(group)));
  if (misfits.length > 0 && misfits.length === own.length) return undefined;

  const calendar = calendarOf(field.type, planner.runtime.calendar);
  return {
    scope: {
      groups: scope.groups.filter((group) => !misfits.includes(group)),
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
function allGroupsOn({ name }: Field, { planner, scope }: Context): BoundGroup[] {
  return [...groupsOn(planner.scope, name), ...groupsOn(scope, name)];
}

function grainOf({ column: { bucket, type } }: BoundGroup): Granularity {
  if (bucket?.kind === 'time') return bucket.granularity;
  return type === 'date' ? 'DAY' : 'SECOND';
}

function finer(a: Granularity | undefined, b: Granularity): Granularity {
  return a && GRANULARITIES.indexOf(a) < GRANULARITIES.indexOf(b) ? a : b;
}

/** Weeks do not recur on the same dates, so a year back from one is 52 weeks back. */
function inWeeks(offset: Duration): Duration {
  const months = monthsIn(offset.unit);
  if (!months) return offset;
  const weeks = Math.round((Math.abs(offset.count) * months * 52) / 12);
  return { count: Math.sign(offset.count) * weeks, unit: 'WEEK' };
}
