import type { MeasureNode, NodeOf } from '../../language/measure/node';
import { PERCENT } from '../../language/measure/percent';
import { nodesOf } from '../../language/measure/walk-node';
import { isTime } from '../../language/value/value';
import { fieldOf, type Source } from '../../model/source';
import type { BoundGroup } from '../bind-group';
import { isOnLevel, withoutFilters, type Scope } from '../scope';
import { levelsOf, isRestricted } from './common/levels';
import type { MeasureContext, PlannedMeasure } from './common/planned-measure';

const ADDITIVE_AGGREGATIONS = ['count', 'countDistinct', 'sum'];

/** Plans `rate()`. A count or a sum over no rows is 0% of the whole. */
export function planRate(
  { of, against }: NodeOf<'compared'>,
  context: MeasureContext,
): PlannedMeasure {
  // Plan the measure first, which also refuses a cycle of named measures before it is walked.
  const isZeroWhenEmpty =
    context.plan(of).type !== 'vector' && isCountOrSum(of, context.planner.source);
  const part: MeasureNode = isZeroWhenEmpty ? { kind: 'orElse', of, value: 0 } : of;
  const hundred: MeasureNode = { kind: 'constant', value: 100 };
  const left: MeasureNode = { kind: 'arithmetic', operator: '*', left: part, right: hundred };
  return {
    ...context.plan({ kind: 'arithmetic', operator: '/', left, right: against }),
    format: PERCENT,
  };
}

/** The scope of a rate's denominator. Undefined unless a group or a filter is on `using`. */
export function wholeScopeOf(using: readonly string[], context: MeasureContext): Scope | undefined {
  const { scope, planner } = context;
  const fields = levelsOf(using, context);
  const isOn = (group: BoundGroup): boolean => fields.some((field) => isOnLevel(group, field));
  // Include the query's groups, so that a total row is its own denominator.
  const groupedBy = [...planner.scope.groups, ...scope.groups].filter(isOn);
  if (groupedBy.length === 0 && !isRestricted(fields, context)) {
    return undefined;
  }
  // A grouped field keeps its filters, so that the visible members add up to 100.
  const unfiltered = fields.filter((field) => !groupedBy.some((group) => isOnLevel(group, field)));
  const innermost = scope.groups.findLast(isOn);
  const groups = scope.groups.filter((group) => group !== innermost);
  // Naming a slicing level asks for the sum of its members, but snapshots in time never add up.
  const crossed = planner.slicedFields.filter(
    (name) => fields.includes(name) && !isTime(fieldOf(planner.source, name).type),
  );
  const crossedSlices = [...(scope.crossedSlices ?? []), ...crossed];
  return withoutFilters({ ...scope, groups, crossedSlices }, unfiltered);
}

/**
 * The scope in which to list the members at which some measures have values. A rate has one
 * wherever its denominator has rows. The `listed` groups always stay.
 */
export function widenForRates(
  of: readonly MeasureNode[],
  listed: readonly BoundGroup[],
  context: MeasureContext,
): Scope {
  const rates = of.flatMap((node) => rateBasesOf(node, context.planner.source));
  return rates.reduce((scope, { using }) => {
    const whole = wholeScopeOf(using, { ...context, scope }) ?? scope;
    const stays = (group: BoundGroup): boolean =>
      whole.groups.includes(group) || listed.includes(group);
    return { ...whole, groups: scope.groups.filter(stays) };
  }, context.scope);
}

function rateBasesOf(node: MeasureNode, source: Source): NodeOf<'rateBase'>[] {
  return nodesOf(node).flatMap((part) => {
    const body = part.kind === 'named' && (part.body ?? source.measures.get(part.name)?.node);
    if (body) return rateBasesOf(body, source);
    return part.kind === 'rateBase' ? part : [];
  });
}

function isCountOrSum(node: MeasureNode, source: Source): boolean {
  switch (node.kind) {
    case 'aggregate':
      return ADDITIVE_AGGREGATIONS.includes(node.aggregation);
    case 'sumProduct':
      return true;
    case 'named':
      return isCountOrSum(source.measures.get(node.name)!.node, source);
    case 'filtered':
    case 'onBranch':
      return isCountOrSum(node.of, source);
    case 'arithmetic': {
      const isScaled = node.right.kind === 'constant' && ['*', '/'].includes(node.operator);
      return isScaled && isCountOrSum(node.left, source);
    }
    default:
      return false;
  }
}
