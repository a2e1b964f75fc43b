import type { Bucket } from '@imkit/engine';
import type { Box } from '../mark/mark';

/** A half-open range of numbers, or of times in epoch milliseconds. */
export type Span = readonly [from: number, to: number];

/** A scale from a range of whole buckets to the width of a box. */
export interface BucketScale {
  readonly bucket: Bucket;
  readonly domain: Span;
  readonly box: Box;
  /** Whether equal ratios, rather than equal differences, have equal lengths. */
  readonly isLog?: boolean;
}

/** Converts a value to pixels from the chart's left edge. */
export function toPixel(scale: BucketScale, value: number): number {
  return scale.box.x + toShare(scale, value) * scale.box.width;
}

/** Converts pixels from the chart's left edge to a value. */
export function fromPixel(scale: BucketScale, x: number): number {
  return fromShare(scale, (x - scale.box.x) / scale.box.width);
}

/** How far along a scale a value is: 0 at its start, and 1 at its end. */
export function toShare({ domain: [from, to], isLog }: BucketScale, value: number): number {
  return isLog ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

/** The inverse of `toShare`. */
export function fromShare({ domain: [from, to], isLog }: BucketScale, share: number): number {
  return isLog ? from * (to / from) ** share : from + share * (to - from);
}

/** Limits a value to the range from `min` to `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The smallest span that contains both spans. */
export function unionSpans(a: Span, b: Span): Span {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}
