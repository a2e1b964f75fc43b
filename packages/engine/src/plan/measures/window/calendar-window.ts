import type { NodeOf, WindowFunction } from '../../../language/measure/node';
import { calendarOf } from '../../../language/time/calendar';
import { startOf, compareGranularities, addTime } from '../../../language/time/granularity';
import type { Field } from '../../../model/source';
import type { BoundGroup } from '../../bind-group';
import { Cells } from '../../cells';
import { filterOn, coverageOf } from '../../coverage/coverage';
import type { Intervals } from '../../coverage/intervals';
import { timeLevelsOf, boundsOfCell, type TimeLevel } from '../../coverage/time-levels';
import { withListedMembers } from '../../listed-members';
import type { Scope } from '../../scope';
import {
  withChanges,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { readByVariant, type Variant, type ChooseVariants } from '../common/variants';
import { hasDefaultValue, planEmptyBuckets } from './empty-buckets';
import { planFrames } from './reduce-frames';
import { timeFrames } from './time-frames';
import { windowLevelsOf, windowAxisOf } from './window-axis';
import {
  liftFilters,
  splitsMember,
  limitOf,
  keepFilters,
  datedCells,
  selectedWithin,
  withoutMonthFilters,
} from './window-scope';

/**
 * Plans a window whose range is calendar time, in a scope that is grouped at least as finely as the
 * window counts. A cell's value depends on no other cell's existence, so filters cannot stretch it.
 */
export function planCalendarWindow(
  node: NodeOf<'window'>,
  time: Field,
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope } = context;
  const levels = timeLevelsOf(scope.groups, time);
  const finest = levels[0]!;
  // A week that straddles two months is two cells, but one step of the window.
  const dropped = finest.grain === 'WEEK' ? levels.slice(1).map(({ group }) => group) : [];
  const whole = { ...scope, groups: scope.groups.filter((group) => !dropped.includes(group)) };
  const kept = levels.filter(({ group }) => !dropped.includes(group));
  const coverage = coverageOf(scope.filters, time, 'MONTH');
  const lifted = windowLevelsOf(node, context);

  const variantOf = (cells: Intervals): Variant => {
    const found = limitOf(node, cells);
    const limit = found && splitsMember(found, finest) ? found : undefined;
    const scopeOf = (): Scope => {
      if (!node.filtered)
        return withoutMonthFilters(
          liftFilters(whole, [...lifted, time.name], coverage, limit),
          time,
        );
      const own = keepFilters(whole, coverage);
      return limit ? { ...own, filters: [...own.filters, filterOn(time, limit)] } : own;
    };
    return {
      key: limit?.join() ?? '',
      plan: () => planOverTime(node, time, kept, withChanges(context, { scope: scopeOf() })),
    };
  };
  const usual = variantOf(coverage.intervals);
  const planned = usual.plan();
  // A cell that a gap in the filter, or another time group, cuts short stops at its own edge.
  const choose: ChooseVariants = (combinations) =>
    combinations.map((members) => {
      const cell = selectedWithin(coverage, boundsOfCell(levels, members));
      if (cell.length === 0) return undefined;
      const own = variantOf(cell);
      return own.key === '' ? usual : own;
    });
  const groups = levels.map(({ group }) => group);
  return withReader(
    planned,
    readByVariant(planner, groups, choose, { ...usual, plan: () => planned }),
  );
}

function planOverTime(
  node: NodeOf<'window'>,
  time: Field,
  levels: readonly TimeLevel[],
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope } = context;
  const finest = levels[0]!;
  const { group } = finest;
  const { axis, sections, withPeriods } = windowAxisOf(node, context);
  const isOrdering = (other: BoundGroup): boolean =>
    axis.includes(other) || levels.some((level) => level.group === other);
  const partitionGroups = [...sections, ...scope.groups.filter((other) => !isOrdering(other))];
  const listFilled = planner.cells(scope);

  const calendar = calendarOf(group.column.type, planner.runtime.calendar);
  const isByDays = compareGranularities(finest.grain, 'DAY') >= 0;
  const sign = node.reverse ? -1 : 1;
  const [from, to] = (node.reverse ? node.range.toReversed() : node.range).map(
    (end) =>
      (time: number): number => {
        if (typeof end === 'number') return time + sign * end;
        const moved = addTime(time, sign * end.count, end.unit, calendar.timeZone);
        // A day whose midnight was skipped starts at 1 a.m., which is not the start of other days.
        return isByDays ? startOf(moved, 'DAY', calendar) : moved;
      },
  );
  const range = { from: from!, to: to! };

  const hasBuckets = group.column.bucket !== undefined || time.type === 'date';
  const readsEmptyBuckets =
    hasBuckets &&
    (group.fill !== undefined || node.of.some((input) => hasDefaultValue(input, planner.source)));
  const series = scope.groups.filter((other) => partitionGroups.includes(other));
  const addEmpty = readsEmptyBuckets && planEmptyBuckets(time, levels, series, range, context);
  const listCells = (requested: Cells): Cells => {
    const filled = datedCells(withListedMembers(listFilled(), group, scope, planner.source), group);
    return addEmpty ? addEmpty(filled, requested) : filled;
  };
  const { reduce } = node.apply as Extract<WindowFunction, { reduce: unknown }>;
  return planFrames(
    node,
    reduce,
    { context, scope, listCells, offsetField: time.name },
    (cells, filled) =>
      timeFrames(withPeriods(cells), withPeriods(filled), group, partitionGroups, range),
  );
}
