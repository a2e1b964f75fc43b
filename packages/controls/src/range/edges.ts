import { bucketBounds, ImkitError, isoTime, quote } from '@imkit/engine';
import type { Bucket, FieldType, Granularity, Value } from '@imkit/engine';

const MAX_BUCKETS = 20_000;
const MAX_NUMBER_STEPS = 60;
const MAX_TIME_STEPS = 400;
const DAY = 86_400_000;

/** Approximate durations in milliseconds, used only to choose a granularity. */
const UNIT_DURATIONS: readonly (readonly [Granularity, number])[] = [
  ['SECOND', 1000],
  ['MINUTE', 60_000],
  ['HOUR', 3_600_000],
  ['DAY', DAY],
  ['WEEK', 7 * DAY],
  ['MONTH', 30 * DAY],
];

/** Converts a result value to a number. A time becomes epoch milliseconds. */
export function toNumber(value: Value | undefined, isTime: boolean): number {
  return isTime ? Date.parse(String(value)) : Number(value);
}

/** Converts a bucket edge to a filter value. */
export function toValue(edge: number, { kind }: Bucket): Value {
  return kind === 'time' ? isoTime(edge) : edge;
}

/**
 * The smallest step of 1, 2 or 5 times a power of ten that divides `width` into at most `maxSteps`.
 */
export function stepFor(width: number, type: FieldType, maxSteps = MAX_NUMBER_STEPS): number {
  if (!(width > 0 && width < Infinity)) return 1;
  const exponent = Math.floor(Math.log10(width / maxSteps));
  const steps = [1, 2, 5, 10].map((factor) => Number(`${factor}e${exponent}`));
  return Math.max(
    steps.find((step) => step >= width / maxSteps)!,
    type === 'integer' ? 1 : 0,
  );
}

/** The finest granularity that divides `duration` into at most `maxSteps`, or else `YEAR`. */
export function granularityFor(
  duration: number,
  type: FieldType,
  maxSteps = MAX_TIME_STEPS,
): Granularity {
  const units = UNIT_DURATIONS.filter(([, length]) => type !== 'date' || length >= DAY);
  return units.find(([, length]) => !(duration / length > maxSteps))?.[0] ?? 'YEAR';
}

/**
 * The edges of the buckets that cover `min` to `max`: the start of each, then the end of the last.
 */
export function edgesOf(min: number, max: number, bucket: Bucket, field: string): number[] {
  const edges = bucketBounds(min, bucket);
  while (edges.at(-1)! <= max) {
    if (edges.push(bucketBounds(edges.at(-1)!, bucket)[1]) <= MAX_BUCKETS) continue;
    const message = `A slider cannot cut ${quote(field)} into more than ${MAX_BUCKETS} steps. Give a coarser step or granularity, or none.`;
    throw new ImkitError('INVALID_GROUP', message);
  }
  return edges;
}

/** The indexes of the two edges that enclose a range most tightly, at least one bucket apart. */
export function enclosingEdges(
  edges: readonly number[],
  from: number,
  to: number,
): [number, number] {
  const last = edges.length - 1;
  const low = Math.min(
    Math.max(
      edges.findLastIndex((edge) => edge <= from),
      0,
    ),
    last - 1,
  );
  const high = edges.findIndex((edge) => edge >= to);
  return [low, high < 0 ? last : Math.max(high, low + 1)];
}
