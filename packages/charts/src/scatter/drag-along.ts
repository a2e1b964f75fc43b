import { bucketBounds } from '@imkit/engine';
import { clamp, unionSpans, type BucketScale, type Span } from '../axis/bucket-scale';
import { dragTo, type DragStart } from '../brush/snap';

/** Like `dragTo`. On a log scale, a brush moves by a ratio, and its ends snap to two digits. */
export function dragAlong(value: number, start: DragStart, scale: BucketScale): Span {
  if (!scale.isLog) return dragTo(value, start, scale);
  const { bucket, domain } = scale;
  const snap = (at: number): Span => {
    const within = clamp(at, domain[0], domain[1] * (1 - 1e-9));
    const step = Number(`1e${Math.floor(Math.log10(within)) - 1}`);
    // The step must be a multiple of the axis' own, which may be that of a group's buckets.
    const ratio = bucket.kind === 'step' ? step / bucket.step : 0;
    const isMultiple = ratio > 1 && Math.abs(ratio - Math.round(ratio)) < 1e-6;
    return bucketBounds(within, isMultiple ? { kind: 'step', step } : bucket);
  };
  const { grip, at, span } = start;
  if (!span || grip === 'track') return unionSpans(snap(at), snap(value));
  const ratio = clamp(value / at, domain[0] / span[0], domain[1] / span[1]);
  return unionSpans(snap(span[0] * ratio), snap(span[1] * ratio * (1 - 1e-9)));
}
