/// <reference types="vite/client" />
import { AsyncDuckDB, VoidLogger, type AsyncDuckDBConnection } from '@duckdb/duckdb-wasm';
import threadedWorker from '@duckdb/duckdb-wasm/dist/duckdb-browser-coi.worker.js?url';
import thread from '@duckdb/duckdb-wasm/dist/duckdb-browser-coi.pthread.worker.js?url';
import threadedWasm from '@duckdb/duckdb-wasm/dist/duckdb-coi.wasm?url';
import worker from '@duckdb/duckdb-wasm/dist/duckdb-browser-eh.worker.js?url';
import wasm from '@duckdb/duckdb-wasm/dist/duckdb-eh.wasm?url';
import { tableToIPC, type Table } from '@uwdata/flechette';
import type { Setup } from '../contender';
import { keyOf, KEYS } from '../sql';
import { ALL_CHARTS, type ChartName, type Mark, type ChartData } from '../work';

/** DuckDB-Wasm with the table `flights`, as Mosaic and plain SQL both use it. */
export interface Database {
  readonly driver: AsyncDuckDB;
  readonly connection: AsyncDuckDBConnection;
  /** The SQL of a chart's key. */
  readonly key: (chart: ChartName) => string;
  /** Rebuilds the table in memory, with precomputed keys and with airports as enums. */
  readonly tune: () => Promise<void>;
}

const TUNE = `
  CREATE TYPE code AS ENUM (
    SELECT origin::TEXT FROM flights UNION SELECT destination::TEXT FROM flights);
  CREATE TABLE tuned AS
    SELECT delay::SMALLINT AS delay, distance::SMALLINT AS distance, ${ALL_CHARTS.map((chart) =>
      KEYS[chart] === chart
        ? `${chart}::TEXT::code AS by_${chart}`
        : `${KEYS[chart]} AS by_${chart}`,
    ).join(', ')}
    FROM flights`;

/** Starts DuckDB and gives it the flights. It has no Parquet reader without a download. */
export async function openDatabase(
  bytes: Uint8Array,
  { format, threads }: Setup,
): Promise<Database> {
  const driver = new AsyncDuckDB(
    new VoidLogger(),
    new Worker(threads > 1 ? threadedWorker : worker),
  );
  const [content] = await Promise.all([
    format === 'parquet' ? convert(bytes) : bytes,
    threads > 1
      ? driver.instantiate(urlOf(threadedWasm), urlOf(thread))
      : driver.instantiate(urlOf(wasm)),
  ]);
  if (threads > 1) await driver.open({ maximumThreads: threads });
  const connection = await driver.connect();
  await connection.query('SET autoload_known_extensions = false');
  if (format === 'arrow' || format === 'parquet') {
    await connection.insertArrowFromIPCStream(content, { name: 'flights' });
  } else {
    await driver.registerFileBuffer(`file.${format}`, content);
    await connection.query(
      format === 'csv'
        ? "CREATE TABLE flights AS FROM read_csv('file.csv')"
        : "ATTACH 'file.duckdb' AS file (READ_ONLY); CREATE VIEW flights AS FROM file.flights",
    );
  }
  let isTuned = false;
  return {
    driver,
    connection,
    key: (chart) => (isTuned ? `by_${chart}` : KEYS[chart]),
    async tune() {
      await connection.query(`${TUNE};
        DROP ${format === 'duckdb' ? 'VIEW' : 'TABLE'} flights;
        ALTER TABLE tuned RENAME TO flights`);
      isTuned = true;
    },
  };
}

/** Converts result tables with the columns `key`, `flights` and `mean` to marks. */
export function toChartData(results: ReadonlyMap<ChartName, Table>): ChartData {
  const marksOf = (chart: ChartName, table: Table): Mark[] =>
    table
      .toArray()
      .map(({ key, flights, mean }) => [keyOf(chart, key), Number(flights), Number(mean)]);
  return Object.fromEntries(
    Array.from(results, ([chart, table]) => [chart, marksOf(chart, table)]),
  );
}

function urlOf(path: string): string {
  return new URL(path, location.href).href;
}

async function convert(parquet: Uint8Array): Promise<Uint8Array> {
  const { arrowOf } = await import('../arrow');
  return tableToIPC(await arrowOf(parquet), {})!;
}
