import { bucketBounds, type Result, type Row } from '@imkit/engine';
import { group as groupRows } from 'd3-array';
import type { Span } from '../axis/bucket-scale';
import { fromPosition, spanOf } from '../axis/bucket-value';
import { firstRowByKey, isValueKey, type GroupKey } from '../axis/key';
import { categoryId } from '../legend/category-id';
import type { Comparisons } from './comparison';

/** Where a trend has the value zero for want of rows. */
export interface Zeros {
  /** The names of the measures that count or sum. */
  readonly measures: readonly string[];
  /** Whether a bucket could have rows: the filters select it, and it is not in the future. */
  readonly isOpen: (bucket: Span) => boolean;
  /** Whether the filters set a period, all of which a comparison covers. */
  readonly hasPeriod: boolean;
}

/** A result with zeros, and the keys at which a line goes on across buckets that were not added. */
export interface Filled {
  readonly result: Result;
  readonly bridged: ReadonlySet<GroupKey>;
}

/** Past this many added buckets, only the ends of each gap are added, which draws the same line. */
const MAX_ADDED_BUCKETS = 1000;

/** Gives counts and sums the value zero in the empty buckets of the axis, for each series. */
export function withZeros(
  result: Result,
  zeros: Zeros | undefined,
  comparisons: Comparisons,
  extent: Span | undefined,
): Filled {
  const bridged = new Set<GroupKey>();
  const [group, ...splits] = result.columns.filter(({ role }) => role === 'group');
  if (!zeros?.measures[0] || !group || !result.rows[0]) return { result, bridged };
  const { bucket, name } = group;
  const present = [...firstRowByKey(result.rows, group).keys()].filter(isValueKey);
  const keys = [...present];
  if (bucket) {
    const spans = present.map((key) => spanOf(key, bucket)).sort((a, b) => a[0] - b[0]);
    const starts = [extent?.[0] ?? Infinity, ...spans.map(([, end]) => end)];
    const ends = [...spans.map(([start]) => start), extent?.[1] ?? -Infinity];
    for (const [i, end] of ends.entries()) {
      for (let start = starts[i]!; start < end;) {
        let span = bucketBounds(start, bucket);
        const isLong = keys.length - present.length > MAX_ADDED_BUCKETS && start !== starts[i];
        if (isLong)
          span = bucketBounds(end - (bucket.kind === 'step' ? bucket.step / 2 : 1), bucket);
        const key = fromPosition(span[0], bucket)!;
        if (zeros.isOpen(span)) keys.push(key);
        if (isLong) bridged.add(key);
        start = span[1];
      }
    }
  }

  const blanks = Object.fromEntries(
    result.columns.flatMap((each) => (each.role === 'group' ? [] : [[each.name, null]])),
  );
  const replaced = new Map<Row, Row>();
  const isMember = (row: Row): boolean => (row[name] ?? null) !== null;
  const parts = groupRows(result.rows.filter(isMember), (row) =>
    splits[0] ? categoryId(row, splits) : '',
  );
  const isWhole = (rows: Row[]): boolean =>
    rows.length === keys.length &&
    rows.every((row) => zeros.measures.every((each) => row[each] !== null));
  for (const rows of [...parts.values()].filter((each) => !isWhole(each))) {
    const own = new Map(rows.map((row) => [row[name], row]));
    const firsts = zeros.measures.map((each) => rows.find((row) => row[each] !== null)?.[name]);
    for (const key of keys) {
      const row: Row = own.get(key) ?? { ...rows[0], ...blanks, [name]: key };
      const isOpen = !bucket || zeros.isOpen(spanOf(key, bucket));
      const empty = zeros.measures.filter((each, i) => {
        if (row[each] !== null) return false;
        if (!Object.hasOwn(comparisons, each)) return isOpen;
        // Before its first value, a comparison may be looking at a time that the data does not reach.
        const first = firsts[i] ?? null;
        return first !== null && (zeros.hasPeriod || key > first);
      });
      if (empty.length > 0)
        replaced.set(row, { ...row, ...Object.fromEntries(empty.map((each) => [each, 0])) });
    }
  }
  if (replaced.size === 0) return { result, bridged };
  const rows = [...new Set([...result.rows, ...replaced.keys()])].map(
    (row) => replaced.get(row) ?? row,
  );
  return { result: { ...result, rows }, bridged };
}
