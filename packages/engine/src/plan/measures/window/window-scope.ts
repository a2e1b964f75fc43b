import type { NodeOf } from '../../../language/measure/node';
import { allRows } from '../../../scan/columns/select-rows';
import type { BoundGroup } from '../../bind-group';
import { Cells } from '../../cells';
import { replaceCoverage, filterOn, type Coverage } from '../../coverage/coverage';
import { startOfSet, endOfSet, type Intervals } from '../../coverage/intervals';
import type { TimeLevel } from '../../coverage/time-levels';
import { withoutFilters, type Scope } from '../../scope';
import { planNull, type PlannedMeasure, type MeasureContext } from '../shared/planned-measure';

/** Whether a window aggregates over a range of calendar time, rather than of members. */
export function isCalendarWindow({ apply, range }: NodeOf<'window'>): boolean {
  return 'reduce' in apply && range.some((end) => typeof end === 'object');
}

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
  const dated = allRows(cells.count).filter((cell) => key.valueAt(cell) !== null);
  return dated.length === cells.count ? cells : cells.take(dated);
}

/** Plans a window that is null in every cell. */
export function planNullWindow(
  { of, apply }: NodeOf<'window'>,
  context: MeasureContext,
): PlannedMeasure {
  return { ...planNull(of[0]!, context), ...('reduce' in apply && { type: undefined }) };
}
