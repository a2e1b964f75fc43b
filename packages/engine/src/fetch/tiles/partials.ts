import type { Aggregation } from '../../language/measure/aggregation';
import { numberValue, type Value } from '../../language/value/value';
import { aggregatedLists } from '../../scan/lists';
import type { Aggregate } from '../../scan/scan';
import { distinct, memoizeByIdentity } from '../../scan/walk';

/** How to compute an aggregate from partial aggregates over subsets of the rows. */
export interface Decomposition {
  /** What to compute for each part, and how to merge that across parts. */
  readonly partials: readonly { readonly aggregate: Aggregate; readonly merge: Aggregation }[];
  /** Makes the aggregate from the merged partials, which are in the same order. */
  readonly finish: (merged: readonly (readonly Value[])[]) => readonly Value[];
}

/** Decomposes an aggregate. Returns undefined for one that needs raw rows, such as a median. */
export const decompose = memoizeByIdentity((aggregate: Aggregate): Decomposition | undefined => {
  const { aggregation } = aggregate;
  // In a shared scan, the elements of a list would repeat the rows of the other aggregates.
  if (aggregatedLists([aggregate]).length > 0) return undefined;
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

/** The partial aggregates that a tile needs for these aggregates; undefined if any has none. */
export function partialsOf(aggregates: readonly Aggregate[]): Aggregate[] | undefined {
  const parts = aggregates.map(decompose);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return distinct(parts.flatMap(({ partials }) => partials.map(({ aggregate }) => aggregate)));
}
