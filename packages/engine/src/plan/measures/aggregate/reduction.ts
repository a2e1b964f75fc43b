import type { AnyAggregator } from '../../../language/measure/aggregator';
import type { MeasureNode, Reduction } from '../../../language/measure/node';
import { toPublicValue } from '../../../language/value/public-value';
import type { Scope } from '../../scope';
import {
  planNumber,
  planSummable,
  type MeasureContext,
  type PlannedMeasure,
} from '../common/planned-measure';
import { VECTOR_AGGREGATORS } from './vector';

/** Plans the inputs of a reduction, and works out the type and format of its result. */
export function planReduced(
  of: readonly MeasureNode[],
  reduce: Reduction | AnyAggregator,
  context: MeasureContext,
  scope: Scope,
): { inputs: PlannedMeasure[]; output: Pick<PlannedMeasure, 'type' | 'format'> } {
  if (typeof reduce !== 'string') {
    return {
      inputs: of.map((node) => context.plan(node, { scope })),
      output: { type: reduce.type },
    };
  }
  const node = of[0]!;
  if (reduce === 'count' || reduce === 'countDistinct') {
    return { inputs: [context.plan(node, { scope })], output: { type: 'integer' } };
  }
  if (reduce === 'min' || reduce === 'max') {
    const input = context.plan(node, { scope });
    return { inputs: [input], output: { type: input.type, format: input.format } };
  }
  const input = (reduce === 'sum' || reduce === 'avg' ? planSummable : planNumber)(
    node,
    context,
    scope,
  );
  const type = input.type === 'integer' ? 'number' : input.type;
  return {
    inputs: [input],
    output: { type, format: reduce.startsWith('variance') ? undefined : input.format },
  };
}

/**
 * Picks the reducer for some values. Sums and means of vectors need an aggregator, and an untyped
 * input is known to be a vector only from its values.
 */
export function aggregatorFor<Name extends Reduction>(
  reduce: Name | AnyAggregator,
  { type }: PlannedMeasure,
  values: readonly unknown[],
): Name | AnyAggregator {
  const isVector = type === 'vector' || (type === undefined && values.some(Array.isArray));
  if (isVector && reduce === 'sum') return VECTOR_AGGREGATORS.sum;
  return isVector && reduce === 'avg' ? VECTOR_AGGREGATORS.avg : reduce;
}

/** The values of some measures in one cell, converted for a user's aggregator. */
export function publicValuesAt(
  cell: number,
  inputs: readonly PlannedMeasure[],
  columns: readonly (readonly unknown[])[],
): unknown[] {
  return columns.map((values, i) => toPublicValue(values[cell], inputs[i]!.type));
}
