import { quote } from '../../../language/error';
import type { NodeOf } from '../../../language/measure/node';
import { isCalendarWindow } from '../../../language/measure/window-time';
import { compareGranularities, type Granularity } from '../../../language/time/granularity';
import { isTime } from '../../../language/value/value';
import { fieldOf, type Field } from '../../../model/source';
import { timeLevelsOf } from '../../coverage/time-levels';
import { groupFor } from '../common/levels';
import { refuse, type MeasureContext, type PlannedMeasure } from '../common/planned-measure';
import { withSameOther } from '../common/same-other';
import { planCalendarWindow } from './calendar-window';
import { planAtCellEdge } from './cell-edge';
import { planMemberWindow } from './member-window';
import { withSelectedParents } from './selected-parents';
import { withSplitWeeks } from './split-weeks';
import { windowLevelsOf, windowAxisOf } from './window-axis';
import { planNullWindow } from './window-scope';

/** Plans a window function: an aggregate over a range of cells, or lag, lead, first or last. */
export function planWindow(node: NodeOf<'window'>, context: MeasureContext): PlannedMeasure {
  return withSelectedParents(node, context, (inner) => planByKind(node, inner));
}

function planByKind(node: NodeOf<'window'>, context: MeasureContext): PlannedMeasure {
  const { axis } = windowAxisOf(node, context);
  // "Other" has no position in the order.
  if (axis.some(({ isOther }) => isOther)) return planNullWindow(node, context);

  const time = timeFieldOf(node, context);
  const levels = time ? timeLevelsOf(context.scope.groups, time) : [];
  const timeGroups = levels.map(({ group }) => group);
  const unit = time && finestUnitOf(node, time, context);
  if (
    unit &&
    (!levels[0] ||
      compareGranularities(levels[0].grain, unit) > 0 ||
      levels[0].group.expression.kind === 'extract')
  ) {
    return withSameOther(context, timeGroups, (inner) => planAtCellEdge(node, time, unit, inner));
  }
  if (time && isCalendarWindow(node)) {
    return withSameOther(context, timeGroups, (inner) => planCalendarWindow(node, time, inner));
  }
  return withSameOther(context, axis, (inner) =>
    withSplitWeeks(node, time, inner, (split) => planMemberWindow(node, time, split)),
  );
}

/** The time field that a window runs along, if it has one. A calendar window needs one. */
function timeFieldOf(node: NodeOf<'window'>, context: MeasureContext): Field | undefined {
  const { source } = context.planner;
  const isCalendar = isCalendarWindow(node);
  const time = windowLevelsOf(node, context)
    .flatMap((level) => groupFor({ field: level }, context).column.field ?? [])
    .map((name) => fieldOf(source, name, isCalendar ? 'datetime' : 'string'))
    .findLast(({ type }) => isTime(type));
  if (isCalendar && !time) {
    refuse(
      context,
      `has a duration in rangeBetween, but ${quote(node.along)} is not a time. Order it by a time field, or count members with numbers.`,
    );
  }
  return time;
}

/** The finest unit of time that a window names, in its range or in `partitionBy`. */
function finestUnitOf(
  node: NodeOf<'window'>,
  time: Field,
  context: MeasureContext,
): Granularity | undefined {
  const partitions =
    node.partition === 'parent' ? [] : node.partition.map((level) => groupFor(level, context));
  const buckets = partitions.filter(({ column }) => column.bucket);
  const steps = isCalendarWindow(node)
    ? node.range.flatMap((end) => (typeof end === 'object' ? end.unit : []))
    : [];
  if (time.type === 'date' && steps.some((unit) => compareGranularities(unit, 'DAY') < 0)) {
    refuse(
      context,
      `counts hours or less, but ${quote(time.name)} has no time of day. Give rangeBetween in days.`,
    );
  }
  const units = [...timeLevelsOf(buckets, time).map(({ grain }) => grain), ...steps];
  return units.sort(compareGranularities)[0];
}
