import type { MeasureNode } from '../../../language/measure/node';
import { inputsOf } from '../../../language/measure/walk-node';
import type { Field } from '../../../model/source';
import { bindFilters } from '../../bind-filter';
import { coverageOf } from '../../coverage/coverage';
import { endOfSet } from '../../coverage/intervals';
import type { Planner } from '../../planner';

/** Whether all that a measure reads is under filters of its own that end a period of a field. */
export function hasOwnPeriod(node: MeasureNode, field: Field, planner: Planner): boolean {
  const { source, runtime } = planner;
  if (node.kind === 'named') {
    const body = node.body ?? source.measures.get(node.name)?.node;
    return body !== undefined && hasOwnPeriod(body, field, planner);
  }
  if (node.kind === 'filtered') {
    const filters = bindFilters(node.filters, source, runtime.calendar);
    if (endOfSet(coverageOf(filters, field, 'YEAR').intervals) < Infinity) return true;
  }
  const inputs = inputsOf(node).filter(({ kind }) => kind !== 'constant' && kind !== 'context');
  return inputs.length > 0 && inputs.every((input) => hasOwnPeriod(input, field, planner));
}
