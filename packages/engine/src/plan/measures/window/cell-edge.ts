import { quote } from '../../../language/error';
import type { NodeOf } from '../../../language/measure/node';
import type { Granularity } from '../../../language/time/granularity';
import type { Field } from '../../../model/source';
import { Column } from '../../../scan/columns/column';
import { bindGroup } from '../../bind-group';
import { Cells } from '../../cells';
import { coverageOf } from '../../coverage/coverage';
import { intersect, startOfSet, endOfSet, type Intervals } from '../../coverage/intervals';
import { isPartOfYear, timeLevelsOf, boundsOfCell } from '../../coverage/time-levels';
import { isOnLevel, isOnFields } from '../../scope';
import {
  warn,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from '../shared/planned-measure';
import { readShifted } from '../shift/read-shifted';
import { windowLevelsOf } from './window-axis';
import { planNullWindow, isCalendarWindow, directionOf } from './window-scope';

/**
 * Plans a window in cells that are longer than its own `unit`, such as year to date in a grand total,
 * or seven days in a month. Each cell shows the window as of its last unit, up to the last date that
 * has rows. A forward window is as of the cell's first unit.
 */
export function planAtCellEdge(
  node: NodeOf<'window'>,
  time: Field,
  unit: Granularity,
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope } = context;
  const levels = timeLevelsOf(scope.groups, time);
  const groups = levels.map(({ group }) => group);
  const others = scope.groups.filter((group) => !groups.includes(group));
  const coarser = windowLevelsOf(node, context).filter((level) => level !== time.name);
  const hasUnknownEdge = others.some(
    (group) =>
      isPartOfYear(group.expression, time) || coarser.some((level) => isOnLevel(group, level)),
  );
  if (hasUnknownEdge) {
    // A subtotal above the time field has no value, but that is no fault of the query.
    if (timeLevelsOf(planner.scope.groups, time).length === 0) {
      warn(
        context,
        `has no value, because the query's groups do not tell when each period ends. Group by ${quote(time.name)}, with a granularity.`,
      );
    }
    return planNullWindow(node, context);
  }

  const group = bindGroup(
    { field: time.name, granularity: unit },
    planner.source,
    planner.runtime.calendar,
  );
  const [level] = timeLevelsOf([group], time);
  const planned = context.plan(node, { scope: { ...scope, groups: [...others, group] } });
  const { intervals } = coverageOf(scope.filters, time, 'MONTH');
  const isForward = directionOf(node) === 'forward';
  // A calendar window must not depend on the filters on other fields, so neither may its anchor.
  const filters = isCalendarWindow(node)
    ? scope.filters.filter((filter) => isOnFields(filter, coarser))
    : scope.filters;
  const extreme = planner.aggregate(
    { groups: [], filters, crossedSlices: planner.slicedFields },
    { aggregation: isForward ? 'min' : 'max', of: time.expression },
  );

  return withReader(planned, (cells) => {
    const [outermost = null] = extreme.read(Cells.of(1, [], []));
    const withRows: Intervals =
      outermost === null
        ? []
        : [isForward ? [Number(outermost), Infinity] : [-Infinity, Number(outermost) + 1]];
    const selected = intersect(intervals, withRows);
    const keyed = cells.with(group, Column.empty(time.type, cells.count));
    return readShifted(planned, keyed, [group, ...groups], ([, ...members]) => {
      const cell = intersect(selected, boundsOfCell(levels, members));
      if (cell.length === 0) return undefined;
      return [level!.memberAt(isForward ? startOfSet(cell) : endOfSet(cell) - 1), ...members];
    });
  });
}
