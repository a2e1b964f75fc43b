// What every contender is asked to do. Both Node and the pages read this.

/** The five charts of count and mean delay. */
export const TARGET_CHARTS = ['delay', 'hour', 'day', 'origin', 'destination'] as const;

/** Those five and the brushed histogram. A brush or a click on one changes the other five. */
export const ALL_CHARTS = [...TARGET_CHARTS, 'distance'] as const;

export type ChartName = (typeof ALL_CHARTS)[number];

/** The charts that are brushed and clicked. */
export type Sender = 'distance' | 'origin';

/** A brush on `[from, to)` miles, or a click on an origin. */
export type Selected =
  | { readonly chart: 'distance'; readonly range: readonly [number, number] }
  | { readonly chart: 'origin'; readonly origin: string };

/** One mark of a chart. The key of a day is its start in milliseconds. */
export type Mark = readonly [key: number | string, flights: number, meanDelay: number];

/** The marks of some charts, in any order. */
export type ChartData = Partial<Record<ChartName, readonly Mark[]>>;

/** The width of a bucket of distance, on whose edges every brush lies. */
export const DISTANCE_STEP = 100;

/** The end of the last bucket of distance. */
export const MAX_DISTANCE = 5000;

export const DAY = 86_400_000;

const STOPS = 16;

/** A brush that slides to and fro a bucket at a time, and widens at each turn, so none repeats. */
export function brushSteps(length: number): Selected[] {
  return Array.from({ length }, (_, i) => {
    const pass = Math.floor(i / STOPS);
    const from = pass % 2 === 0 ? i % STOPS : STOPS - 1 - (i % STOPS);
    return { chart: 'distance', range: [from * DISTANCE_STEP, (from + 5 + pass) * DISTANCE_STEP] };
  });
}
