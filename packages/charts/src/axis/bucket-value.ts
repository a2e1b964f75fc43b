import { bucketBounds, instantOf, isoTime, parseTime } from '@imkit/engine';
import type { Bucket, Value } from '@imkit/engine';
import type { Span } from './bucket-scale';
import { createMemo } from './memo';

const spanMemo = /* @__PURE__ */ createMemo<Span>();

/** A value of a bucketed field as a place on its axis. */
export function toPosition(value: Value, bucket: Bucket): number {
  if (bucket.kind === 'step') return Number(value);
  const time = parseTime(value);
  return time ? instantOf(time, bucket.timeZone) : NaN;
}

/** A place on a bucketed axis as a value for a filter. */
export function fromPosition(position: number, bucket: Bucket): Value {
  return bucket.kind === 'step' ? position : isoTime(position);
}

/** The part of its axis that a result's bucket covers. */
export function spanOf(key: Value, bucket: Bucket): Span {
  if (bucket.kind === 'step') return bucketBounds(Number(key), bucket);
  const name = `${key} ${bucket.granularity} ${bucket.timeZone} ${bucket.weekStart} ${bucket.fiscalYearStart}`;
  return spanMemo(name, () => bucketBounds(Date.parse(String(key)), bucket));
}
