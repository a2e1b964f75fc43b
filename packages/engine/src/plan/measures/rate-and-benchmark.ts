import type { NodeOf } from '../../language/measure/node';
import { bindGroup } from '../bind-group';
import { isOnLevel, withoutFilters } from '../scope';
import { reduceMembers } from './aggregate/per';
import { levelsOf, isRestricted } from './common/levels';
import {
  planNullWithScans,
  planInScope,
  type MeasureContext,
  type PlannedMeasure,
} from './common/planned-measure';
import { wholeScopeOf } from './rate';

/** Plans the denominator of `rate()`. */
export function planRateBase(
  { of, using }: NodeOf<'rateBase'>,
  context: MeasureContext,
): PlannedMeasure {
  const whole = wholeScopeOf(using, context);
  return whole ? planInScope(of, context, whole) : planNullWithScans(of, context);
}

/**
 * Plans `benchmark()`: a measure reduced over a cell's peers. The group on the peer field, and the
 * groups after it, are removed from the scope.
 */
export function planBenchmark(
  { of, against, reduction }: NodeOf<'benchmark'>,
  context: MeasureContext,
): PlannedMeasure {
  const { scope, planner } = context;
  levelsOf([against], context);
  // Levels that per() adds come after the query's own.
  const levels = [...planner.scope.groups, ...scope.groups];
  const position = levels.findIndex((group) => isOnLevel(group, against));
  if (position < 0 && !isRestricted([against], context)) {
    return { ...planNullWithScans(of, context), type: 'number' };
  }
  const names = levels.map(({ column }) => column.name);
  const inner =
    position < 0 ? [] : [...new Set(names)].filter((name) => names.indexOf(name) >= position);
  const groups = scope.groups.filter(({ column }) => !inner.includes(column.name));
  const peers = withoutFilters({ ...scope, groups }, [against]);
  const peer =
    levels[position] ?? bindGroup({ field: against }, planner.source, planner.runtime.calendar);
  return reduceMembers([of], [peer], reduction, { ...context, scope: peers });
}
