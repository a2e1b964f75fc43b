import { bucketBounds, type Value } from '@imkit/engine';
import type { DrawContext } from '../chart/drawing';
import { groupWriter } from '../mark/describe-row';
import { fromPosition, spanOf } from './bucket-value';
import type { SeriesTable } from './series';

/** A place on an axis of categories. One with no key stands for a bucket that has no rows. */
export interface Slot {
  readonly key?: Value;
  readonly label: string;
  readonly selected?: boolean;
}

/** A longer gap is cut to this many slots, or one outlier could need millions. */
const LONGEST_GAP = 60;

/** A slot for each category and, while buckets come in their own order, for each missing one. */
export function slotsOf(table: SeriesTable, { formatterOf, isSelected }: DrawContext): Slot[] {
  const { group, keys, series } = table;
  const write = groupWriter(group, formatterOf);
  const slots = keys.map((key) => ({
    key,
    label: write(key),
    selected: series.some(({ rows }) => rows.has(key) && isSelected?.(rows.get(key)!)),
  }));
  const { bucket } = group;
  if (!bucket) return slots;
  const spans = keys.filter((key) => key !== null).map((key) => spanOf(key, bucket));
  if (spans.some(([from], i) => i > 0 && from < spans[i - 1]![0])) return slots;
  return slots.flatMap((slot, i) => {
    const missing: Slot[] = [];
    let start = spans[i - 1]?.[1] ?? Infinity;
    while (start < (spans[i]?.[0] ?? -Infinity) && missing.length < LONGEST_GAP) {
      missing.push({ label: write(fromPosition(start, bucket)) });
      start = bucketBounds(start, bucket)[1];
    }
    return [...missing, slot];
  });
}
