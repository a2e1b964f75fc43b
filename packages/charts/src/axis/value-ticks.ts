import type { ResultColumn } from '@imkit/engine';
import { range } from 'd3-array';
import type { DrawContext } from '../chart/drawing';
import type { AxisOptions } from './axis-options';
import type { Span } from './bucket-scale';
import { niceCeil } from './nice-ceil';

/** The ends of an axis of numbers, and the round values to label between them. */
export interface ValueTicks {
  readonly ends: Span;
  readonly ticks: readonly number[];
  /** The distance between ticks. A log axis has none. */
  readonly interval?: number;
}

/** Makes about `steps` even intervals over a range, or with `exact` just that many. */
export function linearTicks(
  extent: Span,
  { min, max }: AxisOptions,
  steps: number,
  isInteger: boolean,
  exact = false,
): ValueTicks {
  let [low, high] = [min ?? extent[0], max ?? extent[1]];
  // Every value lies beyond the one fixed end.
  if (low >= high && max === undefined) high = low + (Math.abs(low) || 1);
  else if (low >= high) low = high - (Math.abs(high) || 1);
  let interval = intervalFor((high - low) / steps, isInteger);
  const stepsAt = (by: number): number => Math.ceil(high / by) - Math.floor(low / by);
  // A range that crosses zero needs two steps at any interval.
  while (exact && stepsAt(interval) > Math.max(2, steps))
    interval = intervalFor(interval * 1.1, isInteger);
  const count = Math.max(stepsAt(interval), exact ? steps : 0);
  const first = Math.floor(low / interval);
  const ends: Span = [min ?? first * interval, max ?? (first + count) * interval];
  const ticks = range(count + 1)
    .map((i) => (first + i) * interval)
    .filter((tick) => tick > ends[0] - interval / 1e6 && tick < ends[1] + interval / 1e6);
  // A reader must see where an axis starts, so a fixed start has a tick, in place of any too near it.
  if (min === undefined) return { ends, ticks, interval };
  return { ends, ticks: [min, ...ticks.filter((tick) => tick - min > interval * 0.55)], interval };
}

/**
 * The smallest round tick interval that is at least `needed`. Besides d3's 1, 2 and 5 it allows a
 * quarter of a power of ten, such as 25, without which a plot can be more than half empty.
 */
function intervalFor(needed: number, isInteger: boolean): number {
  const round = Math.max(niceCeil(needed), isInteger ? 1 : 0);
  const half = round / 2;
  return half >= needed && (!isInteger || Number.isInteger(half)) ? half : round;
}

/** Covers the values above zero. The lower end is below them all, so that every bar has a length. */
export function logTicks(
  values: readonly number[],
  options: AxisOptions,
  steps: number,
): ValueTicks {
  const { min, max } = options;
  const positive = values.filter((value) => value > 0);
  const least = positive.reduce((a, b) => Math.min(a, b), max ?? positive[0] ?? 1);
  const low = min ?? niceCeil(least * 0.39);
  const high = max ?? niceCeil(positive.reduce((a, b) => Math.max(a, b), low * 1.01));
  const decades = Math.log10(high / low);
  const stride = Math.ceil(decades / (steps + 1));
  const digits = decades * 3 <= steps + 1 ? [1, 2, 5] : [1];
  const ticks = range(Math.floor(Math.log10(low) / stride) * stride, Math.log10(high) + 1, stride)
    .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
    .filter((tick) => tick >= low && tick <= high);
  return { ends: [low, high], ticks: ticks.length > 1 ? ticks : [low, high] };
}

/** Writes all of an axis' ticks in one style: abbreviated only if the locale abbreviates each. */
export function tickFormatter(
  { ends: [min, max], ticks, interval }: ValueTicks,
  format: ResultColumn['format'],
  { formatterOf }: DrawContext,
): (value: number) => string {
  // An axis far from zero needs more digits than a compact label has to tell its ticks apart.
  const magnitude = (number: number): number => Math.floor(Math.log10(number) + 1e-9);
  const isQuarter = interval && Math.abs(niceCeil(interval * 0.99) / interval - 1) > 0.01;
  const digits = interval
    ? magnitude(Math.max(-min, max)) - magnitude(interval) + (isQuarter ? 2 : 1)
    : 3;
  const formatterIn = (notation: 'standard' | 'compact'): ((value: number) => string) =>
    formatterOf({
      type: 'number',
      format: {
        // Some locales would otherwise group 10,000 but not 5000.
        useGrouping: true,
        ...format,
        notation,
        maximumSignificantDigits: Math.min(21, Math.max(3, digits)),
      },
    });
  const [standard, compact] = [formatterIn('standard'), formatterIn('compact')];
  const isMixed = ticks.some((tick) => Math.abs(tick) >= 1000 && compact(tick) === standard(tick));
  return digits > 3 || isMixed || format?.useGrouping === false ? standard : compact;
}
