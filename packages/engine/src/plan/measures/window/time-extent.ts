import type { Field } from '../../../model/source';
import { Cells } from '../../cells';
import type { Intervals } from '../../coverage/intervals';
import type { Planner } from '../../planner';
import type { BoundFilter } from '../../scope';

/**
 * Requests the range from a time field's first value to its last, under some filters. Call the
 * returned function after `fetch`.
 */
export function planTimeExtent(
  { expression }: Field,
  filters: readonly BoundFilter[],
  planner: Planner,
): () => Intervals {
  const scope = { groups: [], filters, crossedSlices: planner.slicedFields };
  const ends = (['min', 'max'] as const).map((aggregation) =>
    planner.aggregate(scope, { aggregation, of: expression }),
  );
  return () => {
    const [first = null, last = null] = ends.map((end) => end.read(Cells.of(1, [], []))[0]);
    return first === null ? [] : [[Number(first), Number(last) + 1]];
  };
}
