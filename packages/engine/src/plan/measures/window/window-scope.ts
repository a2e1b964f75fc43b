import type { NodeOf } from '../../../language/measure/node';
import type { Field } from '../../../model/source';
import { allRows } from '../../../scan/columns/select-rows';
import { testsOf } from '../../../scan/walk';
import type { BoundGroup } from '../../bind-group';
import { Cells } from '../../cells';
import { coverageOf, replaceCoverage, filterOn, type Coverage } from '../../coverage/coverage';
import {
  intersect,
  startOfSet,
  endOfSet,
  type Interval,
  type Intervals,
} from '../../coverage/intervals';
import type { TimeLevel } from '../../coverage/time-levels';
import { isPartOf } from '../../coverage/value-set';
import { withoutFilters, type BoundFilter, type Scope } from '../../scope';
import { planNull, type PlannedMeasure, type MeasureContext } from '../common/planned-measure';
import { DAY } from '../../../language/time/milliseconds';

const LEAP_YEAR = 366 * DAY;

/** The way that a window looks from its cell along the field. Undefined if it looks both ways. */
export function directionOf({
  apply,
  range,
  reverse,
  partition,
}: NodeOf<'window'>): 'backward' | 'forward' | undefined {
  if (partition === 'parent') return undefined;
  const [from, to] =
    'go' in apply
      ? stepsOf(apply.go)
      : range.map((end) => (typeof end === 'object' ? end.count : end));
  if (from! >= 0 && to! <= 0) return 'backward';
  if (to! <= 0) return reverse ? 'forward' : 'backward';
  if (from! >= 0) return reverse ? 'backward' : 'forward';
  return undefined;
}

function stepsOf(go: number | 'first' | 'last'): [number, number] {
  if (go === 'first') return [-Infinity, 0];
  return go === 'last' ? [0, Infinity] : [go, go];
}

/**
 * The values that a window may read for some cells, or undefined for all of them. A window reads
 * beyond its filter, but a backward one stops where the cells end, and a forward one where they start.
 */
export function limitOf(node: NodeOf<'window'>, cells: Intervals): Intervals | undefined {
  const direction = directionOf(node);
  const [start, end] = [startOfSet(cells), endOfSet(cells)];
  if (direction === 'backward' && Number.isFinite(end)) return [[-Infinity, end]];
  return direction === 'forward' && Number.isFinite(start) ? [[start, Infinity]] : undefined;
}

/** Whether a limit falls inside a member of a level. One between members changes no window. */
export function splitsMember(limit: Intervals, level: TimeLevel): boolean {
  return limit
    .flat()
    .some((edge) => Number.isFinite(edge) && level.boundsOf(level.memberAt(edge))[0] !== edge);
}

/**
 * The scope that a window reads in: without the filters on its `levels` and on the covered field,
 * which is restricted to `limit` instead. A filter that ties that field to another cannot be lifted.
 */
export function liftFilters(
  scope: Scope,
  levels: readonly string[],
  coverage: Coverage,
  limit: Intervals | undefined,
): Scope {
  const { field, parts, otherFilters, mixedFilters } = coverage;
  const filters =
    parts.length > 1 ? [...otherFilters, ...mixedFilters] : replaceCoverage(coverage, []);
  const lifted = withoutFilters({ ...scope, filters }, levels);
  return limit ? { ...lifted, filters: [...lifted.filters, filterOn(field, limit)] } : lifted;
}

/** Whether a filter tests only a field's month or quarter number, and so recurs every year. */
function isMonthFilter({ condition }: BoundFilter, { expression }: Field): boolean {
  const tests = testsOf(condition);
  return (
    tests.length > 0 && tests.every(({ of }) => isPartOf(of, expression, ['MONTH', 'QUARTER']))
  );
}

/** The scope without the filters that select the same months of every year. */
export function withoutMonthFilters(scope: Scope, field: Field): Scope {
  return { ...scope, filters: scope.filters.filter((filter) => !isMonthFilter(filter, field)) };
}

/** The instants within some bounds that a coverage selects, after any filters that recur every year. */
export function selectedWithin(
  { field, intervals, otherFilters }: Coverage,
  bounds: Intervals,
): Intervals {
  const within = intersect(intervals, bounds);
  const recurring = otherFilters.filter((filter) => isMonthFilter(filter, field));
  if (recurring.length === 0) return within;
  // The months are listed one by one, so an open end is cut a year from the other end.
  const [start, end] = [startOfSet(within), endOfSet(within)];
  const year: Interval = Number.isFinite(start)
    ? [start, start + LEAP_YEAR]
    : [end - LEAP_YEAR, end];
  const finite = Number.isFinite(end - start) ? within : intersect(within, [year]);
  return coverageOf([filterOn(field, finite), ...recurring], field, 'MONTH').intervals;
}

/** The scope of a window with `filtered`. Its members are those that pass, wherever the filter is written. */
export function keepFilters(scope: Scope, { filters }: Coverage): Scope {
  const promoted = scope.filters.map((filter) =>
    filters.includes(filter) ? { ...filter, inMeasure: false } : filter,
  );
  return { ...scope, filters: promoted };
}

/** Those of some cells that have a member of a time group. Rows with no date are in no window. */
export function datedCells(cells: Cells, group: BoundGroup): Cells {
  const key = cells.key(group);
  // Code 0 is null.
  if (!key.codes.includes(0)) return cells;
  return cells.take(allRows(cells.count).filter((cell) => key.codes[cell] !== 0));
}

/** Plans a window that is null in every cell. */
export function planNullWindow(
  { of, apply }: NodeOf<'window'>,
  context: MeasureContext,
): PlannedMeasure {
  return { ...planNull(of[0]!, context), ...('reduce' in apply && { type: undefined }) };
}
