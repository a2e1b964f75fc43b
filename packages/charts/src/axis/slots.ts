import { bucketBounds } from '@imkit/engine';
import type { DrawContext } from '../chart/drawing';
import { fromPosition, spanOf } from './bucket-value';
import { isValueKey, type GroupKey } from './key';
import type { Categories } from './series';

/** A position on a category axis. A slot with no key is a bucket that has no rows. */
export interface Slot {
  readonly key?: GroupKey;
  readonly label: string;
  readonly selected?: boolean;
}

/**
 * A longer gap is shortened to this many slots, since one outlier could otherwise need millions.
 */
const MAX_GAP_SLOTS = 60;

/** Makes a slot for each category. If the buckets are ascending, missing ones get empty slots. */
export function slotsOf(table: Categories, { labelOf }: DrawContext): Slot[] {
  const { group, keys, nameOf, hasSelection } = table;
  const slots = keys.map((key) => ({
    key,
    label: nameOf(key),
    selected: hasSelection(key),
  }));
  const { bucket } = group;
  if (!bucket) return slots;
  const spans = keys.map((key) => (isValueKey(key) ? spanOf(key, bucket) : undefined));
  if (spans.some((span, i) => span && span[0] < (spans[i - 1]?.[0] ?? -Infinity))) return slots;
  return slots.flatMap((slot, i) => {
    const missing: Slot[] = [];
    let start = spans[i - 1]?.[1] ?? Infinity;
    while (start < (spans[i]?.[0] ?? -Infinity) && missing.length < MAX_GAP_SLOTS) {
      missing.push({ label: labelOf({ [group.name]: fromPosition(start, bucket) }, group) });
      start = bucketBounds(start, bucket)[1];
    }
    return [...missing, slot];
  });
}
