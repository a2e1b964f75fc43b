import { numberValue } from '../../../language/value/value';
import { segmentTreeReducer, type RangeReducer } from './segment-tree';

/** How many values there are, their mean, and the sum of their squared distances from it. */
type Moments = readonly [count: number, mean: number, squares: number];

const NONE: Moments = [0, 0, 0];

/** Computes the median of a sliding range, by keeping the range's values sorted. */
export function medianReducer(values: readonly unknown[]): RangeReducer {
  const sorted: number[] = [];
  const change = (position: number | undefined, by: 'add' | 'remove'): void => {
    const value = position === undefined ? null : values[position];
    if (typeof value !== 'number') return;
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < value) low = middle + 1;
      else high = middle;
    }
    if (by === 'add') sorted.splice(low, 0, value);
    else sorted.splice(low, 1);
  };
  let [from, to] = [0, 0];
  return (start, end, skip) => {
    while (to < end) change(to++, 'add');
    while (from > start) change(--from, 'add');
    while (from < start) change(from++, 'remove');
    while (to > end) change(--to, 'remove');
    change(skip, 'remove');
    const { length } = sorted;
    const median = length === 0 ? null : sorted[(length - 1) >> 1]! / 2 + sorted[length >> 1]! / 2;
    change(skip, 'add');
    return median;
  };
}

/** Computes the sample or population variance, or standard deviation, of each range. */
export function spreadReducer(
  values: readonly unknown[],
  kind: 'variance' | 'stddev',
  isPopulation: boolean,
): RangeReducer {
  const leaves = values.map((value): Moments => (typeof value === 'number' ? [1, value, 0] : NONE));
  const fold = segmentTreeReducer(leaves, NONE, merge);
  return (...range) => {
    const [count, , squares] = fold(...range);
    const freedom = isPopulation ? count : count - 1;
    if (freedom < 1) return null;
    return numberValue(kind === 'stddev' ? Math.sqrt(squares / freedom) : squares / freedom);
  };
}

/** Merges moments pairwise. Unlike a sum of squares, this stays precise for large, close values. */
function merge(a: Moments, b: Moments): Moments {
  if (a[0] === 0 || b[0] === 0) return a[0] === 0 ? b : a;
  const count = a[0] + b[0];
  const gap = b[1] - a[1];
  return [count, a[1] + (gap * b[0]) / count, a[2] + b[2] + (gap * gap * a[0] * b[0]) / count];
}
