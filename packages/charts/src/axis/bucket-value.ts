import { bucketBounds, instantOf, isoTime, parseTime } from '@imkit/engine';
import type { Bucket, Value } from '@imkit/engine';
import type { Span } from './bucket-scale';
import { createCache } from './cache';

const spanCache = /* @__PURE__ */ createCache<Span>();

/** Converts a value of a bucketed field to an axis position: a number, or epoch milliseconds. */
export function toPosition(value: Value, bucket: Bucket): number {
  if (bucket.kind === 'step') return Number(value);
  const time = parseTime(value);
  return time ? instantOf(time, bucket.timeZone) : NaN;
}

/** Converts an axis position to a filter value: a number, or an ISO time. */
export function fromPosition(position: number, bucket: Bucket): Value {
  return bucket.kind === 'step' ? position : isoTime(position);
}

/** The axis range of the bucket that starts at `key`. */
export function spanOf(key: Value, bucket: Bucket): Span {
  if (bucket.kind === 'step') return bucketBounds(Number(key), bucket);
  const cacheKey = `${key} ${bucket.granularity} ${bucket.timeZone} ${bucket.weekStart} ${bucket.fiscalYearStart}`;
  return spanCache(cacheKey, () => bucketBounds(Date.parse(String(key)), bucket));
}
