import { bucketBounds } from '@imkit/engine';
import { clamp, cover, type BucketScale, type Span } from '../axis/bucket-scale';

type Buckets = Pick<BucketScale, 'bucket' | 'domain'>;

/** What a drag holds: empty track, the whole brush, or one of its ends. */
export type Grip = 'track' | 'brush' | 'from' | 'to';

/** The start of a drag. */
export interface Grab {
  readonly grip: Grip;
  /** The value under the pointer. */
  readonly at: number;
  readonly span: Span | undefined;
}

/** The whole buckets that a drag selects once the pointer has reached a value. */
export function dragTo(value: number, { grip, at, span }: Grab, scale: Buckets): Span {
  if (!span || grip === 'track') return cover(bucketAt(at, scale), bucketAt(value, scale));
  if (grip === 'brush') return shift(span, value - at, scale);
  const [from, to] = span;
  const [moved, fixed] = grip === 'from' ? [from, to] : [to, from];
  const edge = nearestEdge(
    clamp(clamp(moved, ...scale.domain) + value - at, ...scale.domain),
    scale,
  );
  return edge === fixed ? bucketBeside(edge, grip, scale) : cover([edge, edge], [fixed, fixed]);
}

function bucketAt(value: number, scale: Buckets): Span {
  const [from, to] = scale.domain;
  return value >= to ? bucketBefore(to, scale) : bucketBounds(Math.max(value, from), scale.bucket);
}

function bucketBefore(edge: number, { bucket }: Buckets): Span {
  return bucketBounds(edge - (bucket.kind === 'step' ? bucket.step / 2 : 1), bucket);
}

/** A brush never closes: an end that meets the other stops one bucket short. */
function bucketBeside(edge: number, side: 'from' | 'to', scale: Buckets): Span {
  return side === 'from' ? bucketBefore(edge, scale) : bucketBounds(edge, scale.bucket);
}

function nearestEdge(value: number, { bucket }: Buckets): number {
  const [start, end] = bucketBounds(value, bucket);
  return value - start < end - value ? start : end;
}

/** Keeps the number of buckets. A brush that already overhangs the data may only come back. */
function shift([from, to]: Span, distance: number, scale: Buckets): Span {
  const [least, most] = scale.domain;
  const allowed = clamp(distance, Math.min(least - from, 0), Math.max(most - to, 0));
  const start = nearestEdge(from + allowed, scale);
  const end = nearestEdge(start + (to - from), scale);
  return end > start ? [start, end] : bucketBeside(start, 'to', scale);
}
