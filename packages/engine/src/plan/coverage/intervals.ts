/** A half-open range of numbers or epoch milliseconds. Either end may be infinite. */
export type Interval = readonly [start: number, end: number];

/** A set of values, as sorted intervals that are not empty and neither overlap nor touch. */
export type Intervals = readonly Interval[];

/** The set of all values. */
export const ALL_VALUES: Intervals = [[-Infinity, Infinity]];

/** The set of the values in any of some intervals, which may overlap and come in any order. */
export function union(intervals: readonly Interval[]): Intervals {
  const sorted = intervals
    .filter(([start, end]) => start < end)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const merged: [number, number][] = [];
  for (const [start, end] of sorted) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** The values that are not in a set. */
export function complement(set: Intervals): Intervals {
  const gaps = set.map(([start], i): Interval => [set[i - 1]?.[1] ?? -Infinity, start]);
  return union([...gaps, [endOfSet(set), Infinity]]);
}

/** The values that are in both sets. It is quickest with the larger set first. */
export function intersect(set: Intervals, other: Intervals): Intervals {
  const shared: Interval[] = [];
  for (const [start, end] of other) {
    for (let i = firstEndingAfter(set, start); i < set.length && set[i]![0] < end; i++) {
      shared.push([Math.max(start, set[i]![0]), Math.min(end, set[i]![1])]);
    }
  }
  return shared;
}

/** Whether a set holds a value. */
export function contains(set: Intervals, value: number): boolean {
  const interval = set[firstEndingAfter(set, value)];
  return interval !== undefined && interval[0] <= value;
}

/** Whether two sets hold the same values. */
export function isSameSet(a: Intervals, b: Intervals): boolean {
  return (
    a.length === b.length && a.every(([start, end], i) => start === b[i]![0] && end === b[i]![1])
  );
}

/** The least value of a set. It is Infinity for the empty set. */
export function startOfSet(set: Intervals): number {
  return set[0]?.[0] ?? Infinity;
}

/** The exclusive upper bound of a set. It is -Infinity for the empty set. */
export function endOfSet(set: Intervals): number {
  return set.at(-1)?.[1] ?? -Infinity;
}

function firstEndingAfter(set: Intervals, value: number): number {
  let [low, high] = [0, set.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (set[middle]![1] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}
