import { bucketBounds } from '@imkit/engine';
import type { DrawContext } from '../chart/drawing';
import { fromPosition, spanOf } from './bucket-value';
import { isScaled, type Key } from './key';
import type { Categories } from './series';

/** A place on an axis of categories. One with no key stands for a bucket that has no rows. */
export interface Slot {
  readonly key?: Key;
  readonly label: string;
  readonly selected?: boolean;
}

/** A longer gap is cut to this many slots, or one outlier could need millions. */
const LONGEST_GAP = 60;

/** A slot for each category and, while buckets come in their own order, for each missing one. */
export function slotsOf(table: Categories, { labelOf }: DrawContext): Slot[] {
  const { group, keys, nameOf, isChosen } = table;
  const slots = keys.map((key) => ({
    key,
    label: nameOf(key),
    selected: isChosen(key),
  }));
  const { bucket } = group;
  if (!bucket) return slots;
  const spans = keys.map((key) => (isScaled(key) ? spanOf(key, bucket) : undefined));
  if (spans.some((span, i) => span && span[0] < (spans[i - 1]?.[0] ?? -Infinity))) return slots;
  return slots.flatMap((slot, i) => {
    const missing: Slot[] = [];
    let start = spans[i - 1]?.[1] ?? Infinity;
    while (start < (spans[i]?.[0] ?? -Infinity) && missing.length < LONGEST_GAP) {
      missing.push({ label: labelOf({ [group.name]: fromPosition(start, bucket) }, group) });
      start = bucketBounds(start, bucket)[1];
    }
    return [...missing, slot];
  });
}
