import type { Bucket } from '@imkit/engine';
import type { Box } from '../mark/mark';

/** A half-open range of numbers, or of times in epoch milliseconds. */
export type Span = readonly [from: number, to: number];

/** A linear scale from a range of whole buckets to the width of a box. */
export interface BucketScale {
  readonly bucket: Bucket;
  readonly domain: Span;
  readonly box: Box;
}

/** Converts a value to pixels from the chart's left edge. */
export function toPixel({ domain: [from, to], box }: BucketScale, value: number): number {
  return box.x + ((value - from) / (to - from)) * box.width;
}

/** Converts pixels from the chart's left edge to a value. */
export function fromPixel({ domain: [from, to], box }: BucketScale, x: number): number {
  return from + ((x - box.x) / box.width) * (to - from);
}

/** Limits a value to the range from `min` to `max`. */
export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The smallest span that contains both spans. */
export function unionSpans(a: Span, b: Span): Span {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}
