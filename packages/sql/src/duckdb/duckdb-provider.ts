import type { DuckDBInstance } from '@duckdb/node-api';
import {
  checkKeys,
  ImkitError,
  isColumnTable,
  quote,
  type ColumnTable,
  type Provider,
} from '@imkit/engine';
import { ColumnFormats } from '../column-formats';
import { sqlProvider } from '../sql-provider';
import { appendTable } from './append-table';
import { describeTable } from './describe-table';
import { duckdbDialect } from './dialect';
import { loadFiles } from './load-files';
import { openConnections } from './open-connections';
import { checkDriverVersion, openInstance } from './open-instance';
import { plainReaders } from './snapshots';

/**
 * The options of `duckdbProvider`. Give `path`, or `instance`, or one or both of `files` and
 * `tables`.
 */
export interface DuckDBProviderOptions {
  /** Paths of Parquet, CSV or JSON files by table name, to load into a database in memory. */
  readonly files?: Readonly<Record<string, string>> | undefined;
  /** Tables from `readTable` by name, to copy into a database in memory. */
  readonly tables?: Readonly<Record<string, ColumnTable>> | undefined;
  /** A database file, which is opened read-only. */
  readonly path?: string | undefined;
  /** Your own `DuckDBInstance`. Closing the provider does not close it. */
  readonly instance?: DuckDBInstance | undefined;
}

/** A provider that holds connections to DuckDB. */
export interface DuckDBProvider extends Provider {
  /**
   * Aborts open streams, waits for running scans, then closes the connections and any database that
   * the provider opened.
   */
  close(): Promise<void>;
}

/** Creates a provider that runs DuckDB in Node. It needs the package `@duckdb/node-api`. */
export async function duckdbProvider(options: DuckDBProviderOptions): Promise<DuckDBProvider> {
  checkOptions(options);
  await checkDriverVersion();
  const instance = options.instance ?? (await openInstance(options.path));
  const connections = await openConnections(instance);
  const { use, run, stream } = connections;

  async function close(): Promise<void> {
    await connections.close();
    if (!options.instance) instance.closeSync();
  }

  const { files, tables = {} } = options;
  const formats = new ColumnFormats();
  try {
    if (files) await use((connection) => loadFiles(connection, files));
    for (const [name, table] of Object.entries(tables)) {
      await use((connection) => appendTable(connection, name, table));
      formats.set(name, table);
    }
  } catch (error) {
    await close();
    throw error;
  }
  const provider = sqlProvider(
    {
      dialect: duckdbDialect,
      describe: (table, call) => describeTable(table, (sql) => run({ sql, parameters: [] }, call)),
      run,
      stream,
      concurrency: connections.concurrency,
      openReaders: options.instance ? connections.snapshots.openReaders : plainReaders(run),
    },
    // A view in a file or in the app's instance may read other files, or the clock.
    { isFixed: !options.instance && options.path === undefined, isSameForAll: true },
  );
  return {
    ...provider,
    storage: 'columnar',
    describe: async (table, call) => formats.addTo(table, await provider.describe(table, call)),
    close,
  };
}

function checkOptions(options: DuckDBProviderOptions = {}): void {
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_OPTION', `duckdbProvider ${problem}`);
  };
  if (typeof options !== 'object') refuse('needs an object, such as { path: "sales.duckdb" }.');
  checkKeys(options, ['files', 'tables', 'path', 'instance'], 'INVALID_OPTION', 'duckdbProvider');
  const { files, tables, path, instance } = options;
  if ([files ?? tables, path, instance].filter((given) => given !== undefined).length !== 1) {
    refuse(
      'needs exactly one of files, path and instance. Give tables with files, or in their place.',
    );
  }
  if (files !== undefined && (typeof files !== 'object' || Array.isArray(files))) {
    refuse('needs its files by table name, such as { files: { sales: "sales.csv" } }.');
  }
  for (const [name, table] of Object.entries(tables ?? {})) {
    if (isColumnTable(table)) continue;
    refuse(`has no table as ${quote(name)}. Give { tables: { sales: await readTable(file) } }.`);
  }
  if (instance instanceof Promise) refuse('has a promise as its instance. Await it first.');
}
