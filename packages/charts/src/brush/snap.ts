import { bucketBounds } from '@imkit/engine';
import { clamp, unionSpans, type BucketScale, type Span } from '../axis/bucket-scale';

type Buckets = Pick<BucketScale, 'bucket' | 'domain'>;

/** What is dragged: the empty track, the whole brush, or one of its ends. */
export type DragTarget = 'track' | 'brush' | 'from' | 'to';

/** The state at the start of a drag. */
export interface DragStart {
  readonly grip: DragTarget;
  /** The value under the pointer. */
  readonly at: number;
  readonly span: Span | undefined;
}

/** The range that a drag selects when the pointer is at `value`, snapped to whole buckets. */
export function dragTo(value: number, { grip, at, span }: DragStart, scale: Buckets): Span {
  if (!span || grip === 'track') return unionSpans(bucketAt(at, scale), bucketAt(value, scale));
  if (grip === 'brush') return shift(span, value - at, scale);
  const [from, to] = span;
  const [moved, fixed] = grip === 'from' ? [from, to] : [to, from];
  const edge = nearestEdge(
    clamp(clamp(moved, ...scale.domain) + value - at, ...scale.domain),
    scale,
  );
  return edge === fixed
    ? bucketBeside(edge, grip, scale)
    : unionSpans([edge, edge], [fixed, fixed]);
}

function bucketAt(value: number, scale: Buckets): Span {
  const [from, to] = scale.domain;
  return value >= to ? bucketBefore(to, scale) : bucketBounds(Math.max(value, from), scale.bucket);
}

function bucketBefore(edge: number, { bucket }: Buckets): Span {
  return bucketBounds(edge - (bucket.kind === 'step' ? bucket.step / 2 : 1), bucket);
}

/** The bucket on one side of an edge. It keeps a brush one bucket wide when its ends meet. */
function bucketBeside(edge: number, side: 'from' | 'to', scale: Buckets): Span {
  return side === 'from' ? bucketBefore(edge, scale) : bucketBounds(edge, scale.bucket);
}

function nearestEdge(value: number, { bucket }: Buckets): number {
  const [start, end] = bucketBounds(value, bucket);
  return value - start < end - value ? start : end;
}

/**
 * Moves a brush and keeps its number of buckets. A brush that already extends past the domain can
 * only move back towards it.
 */
function shift([from, to]: Span, distance: number, scale: Buckets): Span {
  const [min, max] = scale.domain;
  const allowed = clamp(distance, Math.min(min - from, 0), Math.max(max - to, 0));
  const start = nearestEdge(from + allowed, scale);
  const end = nearestEdge(start + (to - from), scale);
  return end > start ? [start, end] : bucketBeside(start, 'to', scale);
}
