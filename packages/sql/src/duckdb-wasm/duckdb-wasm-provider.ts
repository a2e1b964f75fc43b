import {
  checkKeys,
  ImkitError,
  scanMethods,
  untilAborted,
  withTraits,
  type Provider,
  type Scan,
  type TableData,
} from '@imkit/engine';
import { ColumnFormats } from '../column-formats';
import type { Database, OpenReaders } from '../database';
import { ConnectionPool } from '../duckdb/connection-pool';
import { describeTable } from '../duckdb/describe-table';
import { runBatch } from '../run-batch';
import { sqlScanner, type SqlScanner } from '../sql-provider';
import { WasmConnection } from './connection';
import { defineZone, wasmDialect } from './dialect';
import { holdConnection } from './hold-connection';
import { loadTable } from './load-table';
import { startWorker, type WasmFiles } from './start-worker';

/** The options of `duckdbWasmProvider`. */
export interface DuckDBWasmProviderOptions extends WasmFiles {
  /** The tables to start with, by name: arrays of rows, or tables from `readTable`. */
  readonly tables?: Readonly<Record<string, TableData>> | undefined;
}

/** A provider whose DuckDB database runs in a Web Worker. */
export interface DuckDBWasmProvider extends Provider {
  /** Adds or replaces a table, and resolves to a source that you can pass to `engine.setSource`. */
  setTable(name: string, data: TableData): Promise<{ provider: Provider; table: string }>;
  /** Drops a table and frees its memory. It does nothing if there is no such table. */
  dropTable(name: string): Promise<void>;
  /** Runs your own statements, such as `CREATE VIEW`. Never build them from what users type. */
  execute(sql: string): Promise<void>;
  /** Terminates the worker. Pending calls reject. */
  close(): Promise<void>;
}

/**
 * Creates a provider that runs DuckDB in the browser. It needs the package `@duckdb/duckdb-wasm`.
 */
export async function duckdbWasmProvider(
  options: DuckDBWasmProviderOptions,
): Promise<DuckDBWasmProvider> {
  checkOptions(options);
  const worker = await startWorker(options);
  // The worker has one thread, so a second connection would only slow the first.
  const pool = new ConnectionPool([await WasmConnection.open(worker)]);
  const zoneScripts = new Map<string, string>();
  const formats = new ColumnFormats();

  const run: Database['run'] = ({ sql }, { signal }) => {
    const work = async (connection: WasmConnection): ReturnType<Database['run']> => {
      await connection.runPendingScripts(zoneScripts);
      return connection.run(sql, signal);
    };
    return untilAborted(pool.use(work, signal), signal);
  };
  // Every change goes through the one connection, so holding it is enough for a snapshot.
  const openReaders: OpenReaders = () => [holdConnection(pool, zoneScripts)];
  const database: Database = {
    dialect: wasmDialect,
    describe: (table, call) => describeTable(table, (sql) => run({ sql, parameters: [] }, call)),
    run,
    async *stream({ sql }, { signal }) {
      const connection = await WasmConnection.open(worker);
      try {
        await connection.runPendingScripts(zoneScripts);
        yield* connection.stream(sql, signal);
      } finally {
        await connection.close();
      }
    },
  };

  // A scanner caches the columns of tables, so it is recreated after each change.
  let scanner = sqlScanner(database);
  const changeDatabase = (work: (connection: WasmConnection) => Promise<void>): Promise<void> =>
    pool.use((connection) => work(connection).finally(() => (scanner = sqlScanner(database))));
  const scannerFor = (scan: Scan): SqlScanner => {
    for (const zone of zonesIn(scan))
      if (!zoneScripts.has(zone)) zoneScripts.set(zone, defineZone(zone));
    return scanner;
  };

  const provider: DuckDBWasmProvider = {
    acceptsSql: true,
    readsLists: true,
    storage: 'columnar',
    describe: async (table, call) => formats.addTo(table, await scanner.describe(table, call)),
    ...scanMethods(
      withTraits(async (scan, call) => scannerFor(scan).scan(scan, call), { isSameForAll: true }),
      (requests, batch) =>
        runBatch(
          requests,
          async ({ scan, signal }) => scannerFor(scan).compile({ scan, signal }),
          openReaders,
          batch,
        ),
    ),
    stream: (scan, call) => scannerFor(scan).stream!(scan, call),
    explain: (scan) => scanner.explain!(scan),
    async setTable(table, data) {
      await changeDatabase((connection) => loadTable(connection, table, data));
      formats.set(table, data);
      return { provider, table };
    },
    async dropTable(name) {
      await provider.execute(`DROP TABLE IF EXISTS ${wasmDialect.quoteName(name)}`);
      formats.delete(name);
    },
    execute: (sql) => changeDatabase((connection) => connection.execute(sql)),
    async close() {
      worker.end();
      await pool.drain();
    },
  };
  try {
    for (const [name, data] of Object.entries(options.tables ?? {})) {
      await provider.setTable(name, data);
    }
  } catch (error) {
    await provider.close();
    throw error;
  }
  return provider;
}

/** The time zones other than UTC that appear anywhere in a scan. */
function zonesIn(part: unknown): string[] {
  if (typeof part !== 'object' || part === null) return [];
  if ('kind' in part && part.kind === 'values') return [];
  const timeZone = 'timeZone' in part ? part.timeZone : undefined;
  const zone = typeof timeZone === 'string' && timeZone !== 'UTC' ? [timeZone] : [];
  return [...zone, ...Object.values(part).flatMap(zonesIn)];
}

function checkOptions(options: DuckDBWasmProviderOptions | undefined): void {
  const given = { ...options };
  checkKeys(given, ['wasm', 'worker', 'tables'], 'INVALID_OPTION', 'duckdbWasmProvider');
  if (given.wasm && given.worker) return;
  const message =
    'duckdbWasmProvider needs the URLs at which your site serves duckdb-eh.wasm and duckdb-browser-eh.worker.js, as { wasm, worker }.';
  throw new ImkitError('INVALID_OPTION', message);
}
