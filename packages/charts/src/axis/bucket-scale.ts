import type { Bucket } from '@imkit/engine';
import type { Box } from '../mark/mark';

/** A half-open range of numbers, or of times in epoch milliseconds. */
export type Span = readonly [from: number, to: number];

/** Lays a range of whole buckets along the width of a box. */
export interface BucketScale {
  readonly bucket: Bucket;
  readonly domain: Span;
  readonly box: Box;
}

/** The distance from the chart's left edge at which a value lies. */
export function toPixel({ domain: [from, to], box }: BucketScale, value: number): number {
  return box.x + ((value - from) / (to - from)) * box.width;
}

/** The value that lies at a distance from the chart's left edge. */
export function fromPixel({ domain: [from, to], box }: BucketScale, x: number): number {
  return from + ((x - box.x) / box.width) * (to - from);
}

/** The nearest value to the given one within two bounds. */
export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/** The least span that holds two others. */
export function cover(a: Span, b: Span): Span {
  return [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}
