import { addTime, bucketBounds, GRANULARITIES, isoTime, startOf } from '@imkit/engine';
import type { Granularity, ResultColumn, StepBucket, TimeBucket } from '@imkit/engine';
import type { DrawContext } from '../chart/drawing';
import type { BucketScale } from './bucket-scale';
import { roundUp, widestOf } from './label';
import { createMemo } from './memo';

/** Labels by their place on the axis. */
export type Ticks = Map<number, string>;

const DAY = 86_400_000;
const TIME_SPACING = 72;

/** For each unit: its usual length, the strides that read well, and what they count from. */
const UNITS: Record<Granularity, [length: number, strides: number[], origin: Granularity]> = {
  SECOND: [1000, [1, 5, 15, 30], 'MINUTE'],
  MINUTE: [60_000, [1, 5, 15, 30], 'HOUR'],
  HOUR: [3_600_000, [1, 2, 3, 6, 12], 'DAY'],
  DAY: [DAY, [1, 2, 3], 'DAY'],
  WEEK: [7 * DAY, [1, 2], 'WEEK'],
  MONTH: [30 * DAY, [1, 2], 'YEAR'],
  QUARTER: [91 * DAY, [1, 2], 'YEAR'],
  YEAR: [365 * DAY, [1, 2, 5, 10, 20, 50, 100, 1000], 'YEAR'],
};

const clockMemo = /* @__PURE__ */ createMemo<Intl.DateTimeFormat>();

/** Round labels along a bucketed axis, as many as fit. */
export function ticksOf(scale: BucketScale, group: ResultColumn, context: DrawContext): Ticks {
  const { bucket } = scale;
  return bucket.kind === 'step'
    ? stepTicks(scale, bucket, group, context)
    : timeTicks(scale, bucket, group, context);
}

function stepTicks(
  { domain: [from, to], box }: BucketScale,
  { step }: StepBucket,
  group: ResultColumn,
  { formatterOf, theme }: DrawContext,
): Ticks {
  const write = formatterOf(group);
  const spacing = widestOf([from, to].map(write), theme) + 18;
  const stride = step * roundUp(Math.max(1, ((to - from) / step) * (spacing / box.width)));
  const first = Math.ceil(from / stride - 1e-9);
  const length = Math.floor(to / stride + 1e-9) - first + 1;
  const places = Array.from({ length }, (_, i) => (first + i) * stride + 0);
  return new Map(places.map((place) => [place, write(place)]));
}

function timeTicks(
  { domain: [from, to], box }: BucketScale,
  bucket: TimeBucket,
  group: ResultColumn,
  context: DrawContext,
): Ticks {
  const needed = ((to - from) / box.width) * TIME_SPACING;
  const { unit, stride } = GRANULARITIES.slice(GRANULARITIES.indexOf(bucket.granularity))
    .flatMap((unit) => UNITS[unit][1].map((stride) => ({ unit, stride })))
    .find(({ unit, stride }) => UNITS[unit][0] * stride >= needed) ?? { unit: 'YEAR', stride: 1e4 };
  const ticks: Ticks = new Map();
  const origin = startOf(from, UNITS[unit][2], bucket);
  for (let time = origin; time < to; time = addTime(time, stride, unit, bucket.timeZone)) {
    if (time < from) continue;
    // A label names a whole bucket, so it goes under the middle, where the bucket's mark is.
    const [start, end] = bucketBounds(time, bucket);
    const label =
      UNITS[unit][0] >= UNITS.MONTH[0]
        ? context.formatterOf({ type: group.type, granularity: monthsUnit(unit, bucket) })(
            isoTime(time),
          )
        : shortTime(time, unit, bucket, context.locale);
    ticks.set(start === time ? (start + end) / 2 : time, label);
  }
  return ticks;
}

/** Quarters are named as such only where the data is in quarters. */
function monthsUnit(unit: Granularity, { granularity }: TimeBucket): Granularity {
  return unit === 'QUARTER' && granularity !== 'QUARTER' ? 'MONTH' : unit;
}

/** The day at midnight and the time of day otherwise. Tooltips give the rest. */
function shortTime(time: number, unit: Granularity, bucket: TimeBucket, locale: string): string {
  const { timeZone } = bucket;
  const parts: Intl.DateTimeFormatOptions =
    startOf(time, 'DAY', bucket) === time
      ? { month: 'short', day: 'numeric' }
      : unit === 'HOUR'
        ? { hour: 'numeric' }
        : { timeStyle: unit === 'SECOND' ? 'medium' : 'short' };
  const key = JSON.stringify([locale, timeZone, parts]);
  return clockMemo(key, () => new Intl.DateTimeFormat(locale, { ...parts, timeZone })).format(time);
}
