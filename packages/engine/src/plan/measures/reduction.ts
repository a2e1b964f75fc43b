import type { AnyAggregator } from '../../language/measure/aggregator';
import type { MeasureNode, Reduction } from '../../language/measure/node';
import { toPublicValue } from '../../language/value/public-value';
import type { Scope } from '../scope';
import { planNumber, planSummable, type Context, type Planned } from './planned';
import { VECTOR_AGGREGATORS } from './vector';

/** Plans the measures that are to be reduced, and says what reducing them gives. */
export function planReduced(
  of: readonly MeasureNode[],
  reduce: Reduction | AnyAggregator,
  context: Context,
  scope: Scope,
): { inputs: Planned[]; shown: Pick<Planned, 'type' | 'format'> } {
  if (typeof reduce !== 'string') {
    return {
      inputs: of.map((node) => context.plan(node, { scope })),
      shown: { type: reduce.type },
    };
  }
  const node = of[0]!;
  if (reduce === 'count' || reduce === 'countDistinct') {
    return { inputs: [context.plan(node, { scope })], shown: { type: 'integer' } };
  }
  if (reduce === 'min' || reduce === 'max') {
    const input = context.plan(node, { scope });
    return { inputs: [input], shown: { type: input.type, format: input.format } };
  }
  const input = (reduce === 'sum' || reduce === 'avg' ? planSummable : planNumber)(
    node,
    context,
    scope,
  );
  const type = input.type === 'integer' ? 'number' : input.type;
  return {
    inputs: [input],
    shown: { type, format: reduce.startsWith('variance') ? undefined : input.format },
  };
}

/** What reduces some values: vectors, which a user's function may turn out to give, need their own. */
export function aggregatorFor<Name extends Reduction>(
  reduce: Name | AnyAggregator,
  { type }: Planned,
  values: readonly unknown[],
): Name | AnyAggregator {
  const isVector = type === 'vector' || (type === undefined && values.some(Array.isArray));
  if (isVector && reduce === 'sum') return VECTOR_AGGREGATORS.sum;
  return isVector && reduce === 'avg' ? VECTOR_AGGREGATORS.avg : reduce;
}

/** The values of some measures in one cell, as an aggregator gets them. */
export function valuesAt(
  cell: number,
  inputs: readonly Planned[],
  columns: readonly (readonly unknown[])[],
): unknown[] {
  return columns.map((values, i) => toPublicValue(values[cell], inputs[i]!.type));
}
