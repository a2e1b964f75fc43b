// The page of the race and remote benchmarks. It holds one contender, and times what it is told.
import type { Board, Contender, Setup } from '../race/contender';
import { FIVE, SIX, type Selected, type Sender, type Shown } from '../race/work';

export type RaceApi = typeof api;
export type ContenderName = keyof typeof CONTENDERS;

/** How long something took, and what the charts held the moment it was done. */
export interface Timed {
  readonly milliseconds: number;
  readonly shown: Shown;
}

const CONTENDERS = {
  imkit: () => import('../race/contenders/imkit'),
  mosaic: () => import('../race/contenders/mosaic'),
  crossfilter: () => import('../race/contenders/crossfilter'),
  duckdb: () => import('../race/contenders/duckdb'),
};

let contender: Contender;
let board: Board | undefined;

const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

async function time(work: () => Promise<unknown>): Promise<Timed> {
  // The work begins in a task of the page's own, about a frame after the last, as a gesture would.
  await pause(16);
  const start = performance.now();
  await work();
  return { milliseconds: performance.now() - start, shown: board!.shown() };
}

const api = {
  /** From the bytes of a file to the data of five charts. Code that loads on demand counts. */
  async load(name: ContenderName, setup: Setup): Promise<Timed> {
    const { load } = await CONTENDERS[name]();
    const bytes = new Uint8Array(await (await fetch(`flights.${setup.format}`)).arrayBuffer());
    return time(async () => {
      contender = await load(bytes, setup);
      board = await contender.open(FIVE);
    });
  },

  /** Puts imkit on a table of the server. */
  async connect(table: string): Promise<void> {
    contender = (await CONTENDERS.imkit()).imkitAt('/api', table);
  },

  tune: async (): Promise<void> => contender.tune?.(),

  /** Starts over with six charts, no selection and nothing prepared. */
  async open(): Promise<Shown> {
    await board?.close?.();
    board = await contender.open(SIX);
    return board.shown();
  },

  /** The longest task is 0 if none took over 50 ms. A library that prepares nothing gives null. */
  async enter(chart: Sender): Promise<{ milliseconds: number; longestTask: number } | null> {
    if (!board?.enter) return null;
    const tasks = [0];
    const observer = new PerformanceObserver((list) => {
      tasks.push(...list.getEntries().map(({ duration }) => duration));
    });
    observer.observe({ type: 'longtask' });
    const { milliseconds } = await time(async () => board?.enter?.(chart));
    // The task in which the work ended is reported only after it.
    await pause(100);
    observer.disconnect();
    return { milliseconds, longestTask: Math.max(...tasks) };
  },

  select: (selected: Selected): Promise<Timed> => time(() => board!.select(selected)),
};

Object.assign(globalThis, { api });
