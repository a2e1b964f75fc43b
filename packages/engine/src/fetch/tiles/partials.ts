import type { Aggregation } from '../../language/measure/aggregation';
import { numberValue, type Value } from '../../language/value/value';
import type { Aggregate } from '../../scan/scan';
import { distinct, perPart } from '../../scan/walk';

/** How an aggregate of many rows follows from aggregates of parts of them. */
export interface Decomposition {
  /** What to compute for each part, and how to merge that across parts. */
  readonly partials: readonly { readonly aggregate: Aggregate; readonly merge: Aggregation }[];
  /** Makes the aggregate from the merged partials, which are in the same order. */
  readonly finish: (merged: readonly (readonly Value[])[]) => readonly Value[];
}

/** Undefined for an aggregate that needs the rows themselves, as a median does. */
export const decompose = perPart((aggregate: Aggregate): Decomposition | undefined => {
  const { aggregation } = aggregate;
  switch (aggregation) {
    case 'count':
      return {
        partials: [{ aggregate, merge: 'sum' }],
        finish: ([counts = []]) => counts.map((count) => count ?? 0),
      };
    case 'sum':
    case 'min':
    case 'max':
      return { partials: [{ aggregate, merge: aggregation }], finish: ([values = []]) => values };
    case 'avg':
      return {
        partials: [
          { aggregate: { ...aggregate, aggregation: 'sum' }, merge: 'sum' },
          { aggregate: { ...aggregate, aggregation: 'count' }, merge: 'sum' },
        ],
        finish: ([sums = [], counts = []]) =>
          sums.map((sum, i) =>
            sum === null ? null : numberValue(Number(sum) / Number(counts[i])),
          ),
      };
    default:
      return undefined;
  }
});

/** What a tile must hold to answer these aggregates; undefined if it cannot answer them all. */
export function partialsOf(aggregates: readonly Aggregate[]): Aggregate[] | undefined {
  const parts = aggregates.map(decompose);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return distinct(parts.flatMap(({ partials }) => partials.map(({ aggregate }) => aggregate)));
}
