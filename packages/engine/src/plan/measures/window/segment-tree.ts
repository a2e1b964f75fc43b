/** Reduces the values in `[start, end)`, except the one at `skip`. It is quickest when ranges come in order. */
export type RangeReducer = (start: number, end: number, skip: number | undefined) => unknown;

/**
 * Reduces any range in logarithmic time, with a segment tree. Nothing is ever subtracted, so a huge
 * value leaves no rounding error after it has left the range.
 */
export function segmentTreeReducer<Item>(
  leaves: readonly Item[],
  identity: Item,
  merge: (a: Item, b: Item) => Item,
): (start: number, end: number, skip: number | undefined) => Item {
  const size = leaves.length;
  let tree: Item[] | undefined;
  const fold = (start: number, end: number): Item => {
    if (end - start <= 1) return start < end ? leaves[start]! : identity;
    if (!tree) {
      tree = [...leaves, ...leaves];
      for (let node = size - 1; node > 0; node--)
        tree[node] = merge(tree[2 * node]!, tree[2 * node + 1]!);
    }
    let before = identity;
    let after = identity;
    for (let low = start + size, high = end + size; low < high; low >>= 1, high >>= 1) {
      if (low & 1) before = merge(before, tree[low++]!);
      if (high & 1) after = merge(tree[--high]!, after);
    }
    return merge(before, after);
  };
  // A running total only extends the previous range, so it never builds the tree.
  let [lastStart, lastEnd, last] = [0, 0, identity];
  return (start, end, skip) => {
    if (skip !== undefined) return merge(fold(start, skip), fold(skip + 1, end));
    last =
      start === lastStart && end >= lastEnd ? merge(last, fold(lastEnd, end)) : fold(start, end);
    lastStart = start;
    lastEnd = end;
    return last;
  };
}
