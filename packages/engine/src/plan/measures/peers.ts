import type { NodeOf } from '../../language/measure/node';
import { bindGroup, type BoundGroup } from '../bind-group';
import { isOnFields, isOnLevel, withoutFilters } from '../scope';
import { levelsOf } from './levels';
import { reduceMembers } from './per';
import { dormant, elsewhere, type Context, type Planned } from './planned';

/** Plans the whole that a rate is a share of. */
export function planRateBase({ of, using }: NodeOf<'rateBase'>, context: Context): Planned {
  const { scope, planner } = context;
  const fields = levelsOf(using, context);
  const isOn = (group: BoundGroup): boolean => fields.some((field) => isOnLevel(group, field));
  // The query's groups count at its totals too, which are then the whole of themselves.
  const shown = [...planner.scope.groups, ...scope.groups].filter(isOn);
  if (shown.length === 0 && !scope.filters.some((filter) => isOnFields(filter, fields))) {
    return dormant(of, context);
  }
  // A grouped field keeps its filters, so that the members that are shown add up to 100.
  const lifted = fields.filter((field) => !shown.some((group) => isOnLevel(group, field)));
  const innermost = scope.groups.findLast(isOn);
  const groups = scope.groups.filter((group) => group !== innermost);
  return elsewhere(of, context, withoutFilters({ ...scope, groups }, lifted));
}

/** Plans a measure over all the peers of a cell. Groups from the peers' field on are left out. */
export function planBenchmark(
  { of, against, reduction }: NodeOf<'benchmark'>,
  context: Context,
): Planned {
  const { scope, planner } = context;
  levelsOf([against], context);
  // Levels that per() adds come after the query's own.
  const levels = [...planner.scope.groups, ...scope.groups];
  const position = levels.findIndex((group) => isOnLevel(group, against));
  if (position < 0 && !scope.filters.some((filter) => isOnFields(filter, [against]))) {
    return { ...dormant(of, context), type: 'number' };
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
