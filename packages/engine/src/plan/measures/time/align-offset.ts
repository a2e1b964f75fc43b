import { quote } from '../../../language/error';
import type { Duration } from '../../../language/time/duration';
import { shiftsWholeBuckets, monthsIn, type Granularity } from '../../../language/time/granularity';
import { isTime } from '../../../language/value/value';
import type { Field } from '../../../model/source';
import { timeLevelsOf, type TimeLevel } from '../../coverage/time-levels';
import { refuse, type MeasureContext } from '../common/planned-measure';

/** An offset as it applies to the groups of one scope. */
export interface AlignedOffset {
  readonly offset: Duration;
  /** The levels whose members move onto whole members. The other levels are coarser, and are left out. */
  readonly aligned: readonly TimeLevel[];
}

/**
 * Fits an offset to a scope's time levels. It refuses one that fits no row of the query, and returns
 * undefined for a subtotal that is too coarse for it.
 */
export function alignOffset(
  requested: Duration,
  field: Field,
  levels: readonly TimeLevel[],
  context: MeasureContext,
): AlignedOffset | undefined {
  checkFieldType(requested, field, context);
  if (field.type === 'integer' || requested.count === 0)
    return { offset: requested, aligned: levels };
  const grainOf = ([finest]: readonly TimeLevel[]): Granularity =>
    finest?.grain ?? (field.type === 'date' ? 'DAY' : 'SECOND');
  const offsetAt = (grain: Granularity): Duration =>
    grain === 'WEEK' ? inWeeks(requested) : requested;
  const fits = ({ count, unit }: Duration, grain: Granularity): boolean =>
    shiftsWholeBuckets(count, unit, grain);

  const { planner, scope } = context;
  // A dashboard may show one measure by any other field, so a group on an extracted year is no error.
  const ownGroups = [...planner.scope.groups, ...scope.groups].filter(
    ({ expression }) => expression.kind !== 'extract',
  );
  const finest = grainOf(timeLevelsOf(ownGroups, field));
  if (!fits(offsetAt(finest), finest)) {
    refuse(
      context,
      `moves ${quote(field.name)} by ${requested.count} ${requested.unit.toLowerCase()}, which is no whole number of ${finest.toLowerCase()}s. Group by a finer unit, or change the offset.`,
    );
  }
  // The scope's own grain decides, so that a total equals the same query without the group.
  const offset = offsetAt(grainOf(levels));
  if (!fits(offset, grainOf(levels))) return undefined;
  return { offset, aligned: levels.filter(({ grain }) => fits(offset, grain)) };
}

function checkFieldType({ unit }: Duration, { name, type }: Field, context: MeasureContext): void {
  if (type === 'integer' && unit !== 'YEAR') {
    refuse(
      context,
      `moves ${quote(name)} by ${unit.toLowerCase()}s, but an integer field can only hold years. Give an offset in years, or use a time field.`,
    );
  }
  if (type !== 'integer' && !isTime(type)) {
    refuse(
      context,
      `moves ${quote(name)}, which is of type ${type}. Use a time field, or an integer field of years.`,
    );
  }
}

/** Converts months to weeks. Weeks do not recur on the same dates, so a year counts as 52 weeks. */
function inWeeks(offset: Duration): Duration {
  const months = monthsIn(offset.unit);
  if (!months) return offset;
  const weeks = Math.round((Math.abs(offset.count) * months * 52) / 12);
  return { count: Math.sign(offset.count) * weeks, unit: 'WEEK' };
}
