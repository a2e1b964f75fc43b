// The page of the race and remote benchmarks. It runs one contender, and times each operation.
import type { ChartSet, Contender, Setup } from '../race/contender';
import {
  TARGET_CHARTS,
  ALL_CHARTS,
  type Selected,
  type Sender,
  type ChartData,
} from '../race/work';

export type RaceApi = typeof api;
export type ContenderName = keyof typeof CONTENDERS;

/** The duration of an operation, and the charts' data when it finished. */
export interface Timed {
  readonly milliseconds: number;
  readonly shown: ChartData;
}

const CONTENDERS = {
  imkit: () => import('../race/contenders/imkit'),
  mosaic: () => import('../race/contenders/mosaic'),
  crossfilter: () => import('../race/contenders/crossfilter'),
  duckdb: () => import('../race/contenders/duckdb'),
};

let contender: Contender;
let chartSet: ChartSet | undefined;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

async function time(work: () => Promise<unknown>): Promise<Timed> {
  // Starts in a new task about one frame after the last, as a real gesture would.
  await pause(16);
  const start = performance.now();
  await work();
  return { milliseconds: performance.now() - start, shown: chartSet!.shown() };
}

const api = {
  /** From the bytes of a file to the data of five charts. Code that loads on demand counts. */
  async load(name: ContenderName, setup: Setup): Promise<Timed> {
    const { load } = await CONTENDERS[name]();
    const bytes = new Uint8Array(await (await fetch(`flights.${setup.format}`)).arrayBuffer());
    return time(async () => {
      contender = await load(bytes, setup);
      chartSet = await contender.open(TARGET_CHARTS);
    });
  },

  /** Connects imkit to a table on the server. */
  async connect(table: string): Promise<void> {
    contender = (await CONTENDERS.imkit()).imkitAt('/api', table);
  },

  tune: async (): Promise<void> => contender.tune?.(),

  /** Starts over with six charts, no selection and nothing prepared. */
  async open(): Promise<ChartData> {
    await chartSet?.close?.();
    chartSet = await contender.open(ALL_CHARTS);
    return chartSet.shown();
  },

  /** The longest task is 0 if none took over 50 ms. A library that prepares nothing gives null. */
  async enter(chart: Sender): Promise<{ milliseconds: number; longestTask: number } | null> {
    if (!chartSet?.enter) return null;
    const tasks = [0];
    const observer = new PerformanceObserver((list) => {
      tasks.push(...list.getEntries().map(({ duration }) => duration));
    });
    observer.observe({ type: 'longtask' });
    const { milliseconds } = await time(async () => chartSet?.enter?.(chart));
    // The task in which the work ended is reported only after it.
    await pause(100);
    observer.disconnect();
    return { milliseconds, longestTask: Math.max(...tasks) };
  },

  select: (selected: Selected): Promise<Timed> => time(() => chartSet!.select(selected)),
};

Object.assign(globalThis, { api });
