import { addTime, bucketBounds, GRANULARITIES, isoTime, startOf } from '@imkit/engine';
import type { Granularity, ResultColumn, StepBucket, TimeBucket } from '@imkit/engine';
import { compactColumn } from '@imkit/frame';
import type { DrawContext } from '../chart/drawing';
import type { BucketScale } from './bucket-scale';
import { maxLabelWidth } from './label';
import { createCache } from './cache';
import { niceCeil } from './nice-ceil';

/** Tick labels, keyed by axis position. */
export type Ticks = Map<number, string>;

const DAY = 86_400_000;
const TIME_SPACING = 72;

/**
 * For each time unit: its typical length in milliseconds, the multiples to use between ticks, and
 * the unit at whose start the ticks begin.
 */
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

const timeFormatCache = /* @__PURE__ */ createCache<Intl.DateTimeFormat>();

/** Makes as many ticks at round values as fit on a bucketed axis. */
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
  // Some locales would otherwise group 10,000 but not 5000.
  const { format = { maximumSignificantDigits: 15 } } = group;
  const isGrouped = /\d\D\d{3}/.test(formatterOf(group)(10_000));
  const formatValue = formatterOf(
    isGrouped ? { ...group, format: { useGrouping: true, ...format } } : group,
  );
  const ticksIn = (write: (value: number) => string): Ticks => {
    const spacing = maxLabelWidth([from, to].map(write), theme) + 18;
    const stride = step * niceCeil(Math.max(1, ((to - from) / step) * (spacing / box.width)));
    const first = Math.ceil(from / stride - 1e-9);
    const length = Math.floor(to / stride + 1e-9) - first + 1;
    const positions = Array.from({ length }, (_, i) => (first + i) * stride + 0);
    return new Map(positions.map((position) => [position, write(position)]));
  };
  const whole = ticksIn(formatValue);
  if (whole.size > 3 || Math.max(-from, to) < 1e6) return whole;
  // Long numbers leave room for few ticks. They are abbreviated if that rounds none of them.
  const short = ticksIn(formatterOf(compactColumn(group)));
  return [...short.keys()].every((tick) => Number(tick.toPrecision(3)) === tick) ? short : whole;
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

/** Labels ticks as quarters only if the data is grouped by quarter, and otherwise as months. */
function monthsUnit(unit: Granularity, { granularity }: TimeBucket): Granularity {
  return unit === 'QUARTER' && granularity !== 'QUARTER' ? 'MONTH' : unit;
}

/** Formats midnight as a date, and any other time as a time of day. Tooltips show the full time. */
function shortTime(time: number, unit: Granularity, bucket: TimeBucket, locale: string): string {
  const { timeZone } = bucket;
  const parts: Intl.DateTimeFormatOptions =
    startOf(time, 'DAY', bucket) === time
      ? { month: 'short', day: 'numeric' }
      : unit === 'HOUR'
        ? { hour: 'numeric' }
        : { timeStyle: unit === 'SECOND' ? 'medium' : 'short' };
  const key = JSON.stringify([locale, timeZone, parts]);
  return timeFormatCache(key, () => new Intl.DateTimeFormat(locale, { ...parts, timeZone })).format(
    time,
  );
}
