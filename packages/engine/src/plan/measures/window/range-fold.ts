/** Reduces the values from `start` up to `end`, but for the one at `skip`. Ranges come in order. */
export type RangeReducer = (start: number, end: number, skip: number | undefined) => unknown;

/**
 * Folds any range in logarithmic time, from a tree of partial results. Nothing is ever subtracted,
 * so a huge value leaves no rounding error behind once it is out of the range.
 */
export function rangeFolder<Item>(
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
