import { quote } from '../../../language/error';
import type { NodeOf } from '../../../language/measure/node';
import { isCalendarWindow } from '../../../language/measure/window-time';
import { compareGranularities, type Granularity } from '../../../language/time/granularity';
import type { Value } from '../../../language/value/value';
import type { Field } from '../../../model/source';
import { Column } from '../../../scan/columns/column';
import { bindGroup } from '../../bind-group';
import { coverageOf, filterOn } from '../../coverage/coverage';
import { intersect, startOfSet, endOfSet, type Intervals } from '../../coverage/intervals';
import { isPartOfYear, timeLevelsOf, boundsOfCell } from '../../coverage/time-levels';
import { isPartOf } from '../../coverage/value-set';
import { isOnLevel, isOnFields } from '../../scope';
import {
  warn,
  withReader,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { readByVariant, type Variant } from '../common/variants';
import { readShifted } from '../shift/read-shifted';
import { planTimeExtent } from './time-extent';
import { windowLevelsOf } from './window-axis';
import { planNullWindow, directionOf, limitOf, selectedWithin, splitsMember } from './window-scope';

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
  // A month or quarter number names a period only together with a year.
  const months = scope.groups.filter(
    ({ expression }) =>
      levels.length > 0 && isPartOf(expression, time.expression, ['MONTH', 'QUARTER']),
  );
  const groups = [...levels.map(({ group }) => group), ...months];
  const others = scope.groups.filter((group) => !groups.includes(group));
  const coarser = windowLevelsOf(node, context).filter((level) => level !== time.name);
  const hasUnknownEdge = others.some(
    (group) =>
      isPartOfYear(group.expression, time) || coarser.some((level) => isOnLevel(group, level)),
  );
  if (hasUnknownEdge) {
    // A subtotal above the time field has no value, but that is no fault of the query.
    if (timeLevelsOf(planner.scope.groups, time).length === levels.length) {
      warn(
        context,
        `has no value, because the query's groups do not tell when each period ends. Group by ${quote(time.name)}, with a granularity.`,
      );
    }
    return planNullWindow(node, context);
  }

  const stepsByMonths =
    months.length > 0 && !isCalendarWindow(node) && compareGranularities(unit, 'MONTH') > 0;
  const group = bindGroup(
    { field: time.name, granularity: stepsByMonths ? 'MONTH' : unit },
    planner.source,
    planner.runtime.calendar,
  );
  const level = timeLevelsOf([group], time)[0]!;
  const coverage = coverageOf(scope.filters, time, 'MONTH');
  // A calendar window must not depend on the filters on other fields, so neither may its anchor.
  const anchorFilters = isCalendarWindow(node)
    ? scope.filters.filter((filter) => isOnFields(filter, coarser))
    : scope.filters;
  const readWithRows = planTimeExtent(time, anchorFilters, planner);
  const isForward = directionOf(node) === 'forward';
  /** A cell's instants, cut at the last date that has rows, or for a forward window at the first. */
  const instantsOf = (members: readonly Value[], withRows: Intervals): Intervals => {
    const bounds: Intervals = [
      isForward ? [startOfSet(withRows), Infinity] : [-Infinity, endOfSet(withRows)],
    ];
    const ofMonths = months.map(({ expression }, i) => ({
      fields: [],
      condition: {
        kind: 'in',
        of: expression,
        values: [members[levels.length + i] ?? null],
      } as const,
    }));
    const otherFilters = [...coverage.otherFilters, ...ofMonths];
    const within = (set: Intervals): Intervals =>
      selectedWithin({ ...coverage, otherFilters }, set);
    const whole = boundsOfCell(levels, members);
    const cut = within(intersect(whole, bounds));
    if (cut.length > 0) return cut;
    // A cell that lies beyond all the rows is as of its own edge, if it has one.
    const own = intersect(coverage.intervals, whole);
    return Number.isFinite(isForward ? startOfSet(own) : endOfSet(own)) ? within(own) : [];
  };

  const variantOf = (limit?: Intervals): Variant => ({
    key: limit?.join() ?? '',
    plan() {
      const filters = limit ? [...scope.filters, filterOn(time, limit)] : scope.filters;
      const planned = context.plan(node, {
        scope: { ...scope, groups: [...others, group], filters },
      });
      return withReader(planned, (cells) => {
        const withRows = readWithRows();
        const keyed = cells.with(group, Column.empty(time.type, cells.count));
        return readShifted(planned, keyed, [group, ...groups], ([, ...members]) => {
          const cell = instantsOf(members, withRows);
          if (cell.length === 0) return undefined;
          return [level.memberAt(isForward ? startOfSet(cell) : endOfSet(cell) - 1), ...members];
        });
      });
    },
  });
  const planned = variantOf().plan();
  const usual = { key: '', plan: () => planned };
  const usualLimit = limitOf(node, coverage.intervals)?.join();
  // A cell can end inside a unit, as a month does inside a week. Its window then stops there too.
  const choose = (combinations: readonly Value[][]): Variant[] => {
    const withRows = readWithRows();
    const edgeOfRows = limitOf(node, withRows)?.join();
    return combinations.map((members) => {
      const limit = limitOf(node, instantsOf(members, withRows));
      const isUsual =
        !limit || [usualLimit, edgeOfRows].includes(limit.join()) || !splitsMember(limit, level);
      return isUsual ? usual : variantOf(limit);
    });
  };
  return withReader(planned, readByVariant(planner, groups, choose, usual));
}
