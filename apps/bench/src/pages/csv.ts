// The page of the csv benchmark. It runs in the browser.
/// <reference types="vite/client" />
import wasm from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import worker from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import { readTable } from 'imkit/files';

/** The measurements of one load. */
export interface LoadResult {
  readonly milliseconds: number;
  /** The milliseconds of the longest task, or 0 if none took more than 50. */
  readonly longestTask: number;
  /** The rows, their total delay, their distinct origins, and their latest time. */
  readonly checksums: readonly number[];
}

/** Loads a file. The returned function computes its checksums, outside the timed section. */
type Loader = (file: Blob) => Promise<() => Promise<number[]>>;

export type CsvApi = typeof api;

const LOADERS = {
  async imkit(file) {
    const table = await readTable(file, { name: 'flights.csv' });
    // Keeps the table alive, so that its memory can be measured.
    Object.assign(globalThis, { table });
    return async () => {
      const [date, delay, , origin] = table.columns;
      let [total, latest] = [0, 0];
      for (const code of delay!.codes) total += Number(delay!.dictionary[code]);
      for (const time of date!.dictionary) latest = Math.max(latest, Number(time));
      return [table.rowCount, total, origin!.dictionary.length - 1, latest];
    };
  },
  async duckdb(file) {
    const { AsyncDuckDB, VoidLogger } = await import('@duckdb/duckdb-wasm');
    const database = new AsyncDuckDB(new VoidLogger(), new Worker(worker));
    const [bytes] = await Promise.all([
      file.arrayBuffer(),
      database.instantiate(new URL(wasm, location.href).href),
    ]);
    await database.registerFileBuffer('flights.csv', new Uint8Array(bytes));
    const connection = await database.connect();
    await connection.query('SET autoload_known_extensions = false');
    await connection.query("CREATE TABLE flights AS FROM read_csv('flights.csv')");
    return async () => {
      const checksums = await connection.query(`
        SELECT unnest([count(*), sum(delay), count(DISTINCT origin), epoch_ms(max(date))]::DOUBLE[])
        FROM flights`);
      return Array.from(checksums.getChildAt(0)!, Number);
    };
  },
} satisfies Record<string, Loader>;

async function load(contender: keyof typeof LOADERS, url: string): Promise<LoadResult> {
  const file = await (await fetch(url)).blob();
  const tasks = [0];
  const observer = new PerformanceObserver((list) => {
    tasks.push(...list.getEntries().map(({ duration }) => duration));
  });
  observer.observe({ type: 'longtask' });
  const start = performance.now();
  const checksumsOf = await LOADERS[contender](file);
  const milliseconds = performance.now() - start;
  // The task in which the load ended is reported only after it.
  await new Promise((resolve) => setTimeout(resolve, 100));
  observer.disconnect();
  return { milliseconds, longestTask: Math.max(...tasks), checksums: await checksumsOf() };
}

const api = { load };

Object.assign(globalThis, { api });
