import type { NodeOf } from '../../../language/measure/node';
import { partitionsByTime } from '../../../language/measure/window-time';
import { fieldOf, type Field } from '../../../model/source';
import type { BoundGroup } from '../../bind-group';
import { Cells } from '../../cells';
import { filterOn, coverageOf } from '../../coverage/coverage';
import { ALL_VALUES } from '../../coverage/intervals';
import { timeLevelsOf } from '../../coverage/time-levels';
import { withListedMembers } from '../../listed-members';
import { groupsOn, withoutFilters, type Scope } from '../../scope';
import { withReader, type MeasureContext, type PlannedMeasure } from '../common/planned-measure';
import { navigate } from './navigate';
import { planFrames } from './reduce-frames';
import { windowAxisOf } from './window-axis';
import { partitionCells, type WindowPartitions } from './window-partitions';
import {
  liftFilters,
  splitsMember,
  limitOf,
  keepFilters,
  datedCells,
  withoutMonthFilters,
} from './window-scope';

/** Plans a window whose steps count members. `time` is the time field among its levels, if any. */
export function planMemberWindow(
  node: NodeOf<'window'>,
  time: Field | undefined,
  context: MeasureContext,
): PlannedMeasure {
  const { apply } = node;
  const { planner } = context;
  const { axis, sections, withPeriods } = windowAxisOf(node, context);
  const timeGroup = time && groupsOn(context.scope, time.name)[0];
  const lifted = scopeOf(node, [...sections, ...axis], time, context);
  const scope =
    time && !timeGroup
      ? { ...lifted, filters: [...lifted.filters, filterOn(time, ALL_VALUES)] }
      : lifted;

  const listFilled = planner.cells(scope);
  const finest = axis.at(-1);
  const listCells = (): Cells => {
    const cells = finest
      ? withListedMembers(listFilled(), finest, scope, planner.source)
      : listFilled();
    return timeGroup ? datedCells(cells, timeGroup) : cells;
  };
  const others = scope.groups.filter((group) => !axis.includes(group) && !sections.includes(group));
  const partitionsOf = (cells: Cells, filled: Cells): WindowPartitions =>
    partitionCells(
      withPeriods(cells),
      withPeriods(filled),
      { axis, sections, others, reverse: node.reverse },
      planner,
    );

  if ('go' in apply) {
    const planned = context.plan(node.of[0]!, { scope, windowCells: undefined });
    return withReader(planned, (cells) => {
      const filled = listCells();
      return navigate(partitionsOf(cells, filled), planned.read(filled), apply);
    });
  }
  const [from, to] = node.range.map(Number) as [number, number];
  // More members would change the steps of any other range.
  const isRunning = from === -Infinity && to === 0 && !node.reverse;
  const offsetField = isRunning && timeGroup ? time.name : undefined;
  return planFrames(
    node,
    apply.reduce,
    { context, scope, listCells, offsetField },
    (cells, filled) => {
      const partitions = partitionsOf(cells, filled);
      return {
        order: partitions.order,
        requested: partitions.requested,
        startOf: (cell) => partitions.seek(cell, from),
        endOf: (cell) => partitions.seek(cell, to + 1),
        positionOf: (cell) => partitions.find(cell, 0),
      };
    },
  );
}

/** The scope that the window reads in, given its groups from the coarsest. */
function scopeOf(
  node: NodeOf<'window'>,
  groups: readonly BoundGroup[],
  time: Field | undefined,
  { scope, planner }: MeasureContext,
): Scope {
  if (node.filtered) return time ? keepFilters(scope, coverageOf(scope.filters, time)) : scope;
  const names = groups.flatMap(({ column }) => column.field ?? []);
  const levels = node.partition === 'parent' ? names.slice(-1) : names;
  const finest = groups.at(-1)?.column;
  // Only a bucket can hold rows on both sides of a filter's end.
  const isDivisible =
    finest?.field !== undefined && (finest.bucket !== undefined || finest.field === time?.name);
  if (!isDivisible) return withoutFilters(scope, levels);

  // Year to date is about the calendar, so a filter on an extracted month is one on the time itself.
  const field = fieldOf(planner.source, finest.field, finest.type);
  const followsCalendar = partitionsByTime(node);
  const coverage = coverageOf(scope.filters, field, followsCalendar ? 'MONTH' : undefined);
  const limit = limitOf(node, coverage.intervals);
  // Without a limit the scan is the same under every filter, and so is usually cached. Under a
  // measure's filter the result can have cells beyond the limit, so there it always applies.
  const needsLimit =
    limit &&
    (coverage.filters.some(({ inMeasure }) => inMeasure) ||
      timeLevelsOf(scope.groups, coverage.field).every((level) => splitsMember(limit, level)));
  const lifted = liftFilters(scope, levels, coverage, needsLimit ? limit : undefined);
  return followsCalendar ? withoutMonthFilters(lifted, field) : lifted;
}
