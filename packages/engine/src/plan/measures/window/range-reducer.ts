import type { Reduction } from '../../../language/measure/node';
import { pick } from '../../../scan/columns/sort-rows';
import { comparatorOf } from '../../../language/value/compare';
import { numberValue, type Value } from '../../../language/value/value';
import type { Buffers, Held } from '../buffers';
import { measureColumn } from '../measure-column';
import type { Planned } from '../planned';
import { valuesAt } from '../reduction';

/** Reduces the values from `start` up to `end`, but for the one at `skip`. Ranges come in order. */
export type RangeReducer = (start: number, end: number, skip: number | undefined) => unknown;

/**
 * A reducer of ranges of some measures' values, taken in the given order of their cells. Medians and
 * spreads bring their own.
 */
export function rangeReducer(
  reduce: Reduction | Buffers,
  inputs: readonly Planned[],
  columns: readonly (readonly unknown[])[],
  order: Uint32Array,
  describe: (cell: number) => string,
): RangeReducer {
  if (typeof reduce !== 'string') {
    const leaves = Array.from(order, (cell) => {
      reduce.place = () => describe(cell);
      return reduce.add(undefined, valuesAt(cell, inputs, columns));
    });
    const fold = folder<Held | undefined>(leaves, undefined, (a, b) =>
      reduce.merge(reduce.merge(undefined, a), b),
    );
    return (...range) => reduce.output(fold(...range));
  }
  const values = pick(columns[0]!, order);
  const add = (a: number, b: number): number => a + b;
  const counter = (): ReturnType<typeof folder<number>> =>
    folder(
      values.map((value) => Number(value !== null)),
      0,
      add,
    );
  const adder = (): ReturnType<typeof folder<number>> => folder(values.map(Number), 0, add);
  switch (reduce) {
    case 'count':
      return counter();
    case 'sum': {
      const sum = adder();
      return (start, end, skip) => numberValue(sum(start, end, skip));
    }
    case 'avg': {
      const [sum, count] = [adder(), counter()];
      return (start, end, skip) => numberValue(sum(start, end, skip) / count(start, end, skip));
    }
    case 'countDistinct':
      return distinctCounter(measureColumn(values, inputs[0]!.type).codes);
    default: {
      const column = measureColumn(values, inputs[0]!.type);
      const compare = comparatorOf(column.type);
      const sign = reduce === 'min' ? -1 : 1;
      return folder<Value>(column.toArray(), null, (a, b) =>
        a === null || (b !== null && sign * compare(b, a) > 0) ? b : a,
      );
    }
  }
}

/**
 * Folds any range in logarithmic time, from a tree of partial results. Nothing is ever subtracted,
 * so a huge value leaves no rounding error behind once it is out of the range.
 */
export function folder<Item>(
  leaves: readonly Item[],
  nothing: Item,
  merge: (a: Item, b: Item) => Item,
): (start: number, end: number, skip: number | undefined) => Item {
  const size = leaves.length;
  let tree: Item[] | undefined;
  const fold = (start: number, end: number): Item => {
    if (end - start <= 1) return start < end ? leaves[start]! : nothing;
    if (!tree) {
      tree = [...leaves, ...leaves];
      for (let node = size - 1; node > 0; node--)
        tree[node] = merge(tree[2 * node]!, tree[2 * node + 1]!);
    }
    let before = nothing;
    let after = nothing;
    for (let low = start + size, high = end + size; low < high; low >>= 1, high >>= 1) {
      if (low & 1) before = merge(before, tree[low++]!);
      if (high & 1) after = merge(tree[--high]!, after);
    }
    return merge(before, after);
  };
  // A running total only grows, and so needs no tree.
  let [lastStart, lastEnd, last] = [0, 0, nothing];
  return (start, end, skip) => {
    if (skip !== undefined) return merge(fold(start, skip), fold(skip + 1, end));
    last =
      start === lastStart && end >= lastEnd ? merge(last, fold(lastEnd, end)) : fold(start, end);
    lastStart = start;
    lastEnd = end;
    return last;
  };
}

/** Slides along the codes, keeping how often each is in the range. */
function distinctCounter(codes: ArrayLike<number>): RangeReducer {
  const counts = new Map<number, number>();
  const change = (position: number, by: number): void => {
    const code = codes[position]!;
    const count = (counts.get(code) ?? 0) + by;
    if (code === 0 || count === 0) counts.delete(code);
    else counts.set(code, count);
  };
  let [low, high] = [0, 0];
  return (start, end, skip) => {
    while (high < end) change(high++, 1);
    while (low < start) change(low++, -1);
    const isOnlyOne = skip !== undefined && counts.get(codes[skip]!) === 1;
    return counts.size - Number(isOnlyOne);
  };
}
