import type { Calendar } from '../time/calendar';
import { startOf, startOfNext, type Granularity } from '../time/granularity';
import { isoTime } from '../time/parse-time';

/** Buckets of one calendar unit. The zone is UTC for `date` and `datetime` fields. */
export interface TimeBucket extends Calendar {
  readonly kind: 'time';
  readonly granularity: Granularity;
}

/** Numeric buckets of equal width. */
export interface StepBucket {
  readonly kind: 'step';
  readonly step: number;
}

/** A division of a field's values into half-open ranges, each identified by its start. */
export type Bucket = TimeBucket | StepBucket;

/**
 * A step as a fraction. Edge `k` is `k * numerator / denominator`, which for a step of 0.1 gives
 * 0.3 where `3 * 0.1` does not. A value's bucket is `k = round(value / step)`, minus one if the
 * value is below that edge. All providers use this formula, so that a bucket holds exactly the rows
 * that a filter on its edges selects.
 */
export function stepFraction(step: number): { numerator: number; denominator: number } {
  if (Number.isInteger(step)) return { numerator: step, denominator: 1 };
  const [digits = '', exponent] = step.toExponential().split('e');
  const decimals = (digits.split('.')[1]?.length ?? 0) - Number(exponent);
  if (decimals > 15) return { numerator: step, denominator: 1 };
  return { numerator: Number(digits.replace('.', '')), denominator: Number(`1e${decimals}`) };
}

/** The half-open range of the bucket that holds a number, or a time in epoch milliseconds. */
export function bucketBounds(value: number, bucket: Bucket): [start: number, end: number] {
  if (bucket.kind === 'time') {
    const { granularity } = bucket;
    return [startOf(value, granularity, bucket), startOfNext(value, granularity, bucket)];
  }
  const { numerator, denominator } = stepFraction(bucket.step);
  const edge = (index: number): number => (index * numerator) / denominator + 0;
  const nearest = Math.round(value / bucket.step);
  const index = value < edge(nearest) ? nearest - 1 : nearest;
  return [edge(index), edge(index + 1)];
}

/**
 * Returns a function from a value to its bucket's start. It caches bounds, for use on whole
 * columns.
 */
export function bucketer(bucket: Bucket): (value: number) => number {
  const slotWidth = bucket.kind === 'time' ? 3_600_000 : bucket.step;
  const recent = new Map<number, [number, number]>();
  let bounds: [number, number] | undefined;
  return (value) => {
    if (bounds && value >= bounds[0] && value < bounds[1]) return bounds[0];
    const slot = Math.floor(value / slotWidth);
    bounds = recent.get(slot);
    if (!bounds || value < bounds[0] || value >= bounds[1]) {
      bounds = bucketBounds(value, bucket);
      recent.set(slot, bounds);
    }
    return bounds[0];
  };
}

/** The range that a bucket of a result covers, as the values of a `GE,LT` filter. */
export function bucketRange(
  key: string | number,
  bucket: Bucket,
): [string, string] | [number, number] {
  if (bucket.kind === 'step') return bucketBounds(Number(key), bucket);
  const [start, end] = bucketBounds(new Date(key).getTime(), bucket);
  return [isoTime(start), isoTime(end)];
}
