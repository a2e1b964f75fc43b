import {
  addTime,
  didYouMean,
  compareGranularities,
  GRANULARITIES,
  parseDuration,
  quote,
  type Duration,
  type Granularity,
} from '@imkit/engine';
import type { TimeWindow } from '../filter/time-window';

/** A time window longer than `count` times `unit` is grouped by `granularity`. */
export interface Breakpoint extends Duration {
  readonly granularity: Granularity;
}

const AUTO: readonly Breakpoint[] = (['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE'] as const).map(
  (unit) => ({ granularity: unit, count: 3, unit }),
);

/** Whether one granularity is finer than another. */
export function isFiner(a: Granularity, b: Granularity): boolean {
  return compareGranularities(a, b) < 0;
}

/** Parses breakpoints, coarsest first. The `'AUTO'` ones fill in below the finest one given. */
export function parseBreakpoints(
  input: Readonly<Record<string, unknown>>,
  fail: (problem: string) => never,
): Breakpoint[] {
  const given = Object.entries(input).map(([key, length]): Breakpoint => {
    const granularity =
      GRANULARITIES.find((unit) => unit === key) ??
      fail(`has a breakpoint for ${quote(key)}.${didYouMean(key, GRANULARITIES)}`);
    const duration = parseDuration(length);
    if (duration && duration.count >= 0) return { granularity, ...duration };
    return fail(`has ${quote(length)} as its ${key} breakpoint. Give a length such as "3 months".`);
  });
  const below = AUTO.filter((auto) =>
    given.every(({ granularity }) => isFiner(auto.granularity, granularity)),
  );
  return [...given, ...below].sort((a, b) => (isFiner(a.granularity, b.granularity) ? 1 : -1));
}

/** The coarsest granularity whose breakpoint a window exceeds. */
export function granularityFor(
  [start, end]: TimeWindow,
  breakpoints: readonly Breakpoint[],
  timeZone: string,
): Granularity {
  const passed = breakpoints.find(({ count, unit }) => end > addTime(start, count, unit, timeZone));
  return passed?.granularity ?? 'SECOND';
}
