import { bucketBounds, ImkitError, isoTime, quote } from '@imkit/engine';
import type { Bucket, FieldType, Granularity, Value } from '@imkit/engine';

const MOST_BUCKETS = 20_000;
const STEPS = 60;
const TIME_STEPS = 400;
const DAY = 86_400_000;

/** Rough lengths, which only choose a unit. */
const LENGTHS: readonly (readonly [Granularity, number])[] = [
  ['SECOND', 1000],
  ['MINUTE', 60_000],
  ['HOUR', 3_600_000],
  ['DAY', DAY],
  ['WEEK', 7 * DAY],
  ['MONTH', 30 * DAY],
];

/** A number of a result as itself, and a time as epoch milliseconds. */
export function toNumber(value: Value | undefined, isTime: boolean): number {
  return isTime ? Date.parse(String(value)) : Number(value);
}

/** An edge as the value of a filter. */
export function toValue(edge: number, { kind }: Bucket): Value {
  return kind === 'time' ? isoTime(edge) : edge;
}

/** The least of 1, 2 and 5 times a power of ten that cuts a width into at most so many steps. */
export function stepFor(width: number, type: FieldType, most = STEPS): number {
  if (!(width > 0 && width < Infinity)) return 1;
  const exponent = Math.floor(Math.log10(width / most));
  const steps = [1, 2, 5, 10].map((factor) => Number(`${factor}e${exponent}`));
  return Math.max(
    steps.find((step) => step >= width / most)!,
    type === 'integer' ? 1 : 0,
  );
}

/** The finest unit that cuts a duration into at most so many steps. */
export function granularityFor(duration: number, type: FieldType, most = TIME_STEPS): Granularity {
  const units = LENGTHS.filter(([, length]) => type !== 'date' || length >= DAY);
  return units.find(([, length]) => !(duration / length > most))?.[0] ?? 'YEAR';
}

/** The start of every bucket from that of one number to that of another, and the last one's end. */
export function edgesOf(least: number, most: number, bucket: Bucket, field: string): number[] {
  const edges = bucketBounds(least, bucket);
  while (edges.at(-1)! <= most) {
    if (edges.push(bucketBounds(edges.at(-1)!, bucket)[1]) <= MOST_BUCKETS) continue;
    const message = `A slider cannot cut ${quote(field)} into more than ${MOST_BUCKETS} steps. Give a coarser step or granularity, or none.`;
    throw new ImkitError('INVALID_GROUP', message);
  }
  return edges;
}

/** The positions among some edges of the fewest buckets, and at least one, that cover a range. */
export function coverOf(edges: readonly number[], from: number, to: number): [number, number] {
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
