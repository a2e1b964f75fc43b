import {
  scanMethods,
  tablesOf,
  withTraits,
  type ScanTraits,
  type CallOptions,
  type Provider,
  type Scan,
  type ScanOptions,
  type ScanRequest,
} from '@imkit/engine';
import { compileScan, type CompiledScan } from './compile/statement';
import type { Database } from './database';
import { decodeResult } from './decode';
import { runBatch } from './run-batch';
import { holdsUuids, type StoredTable } from './stored-table';

/** A provider of single scans, with the means to compile those of a batch. */
export interface SqlScanner extends Provider {
  readonly compile: (request: ScanRequest) => Promise<CompiledScan>;
}

/** Creates a provider that runs each scan as one SQL statement. */
export function sqlProvider(database: Database, traits: ScanTraits = {}): Provider {
  const { compile, ...provider } = sqlScanner(database);
  const scan = withTraits((each, options) => provider.scan(each, options), traits);
  const { openReaders } = database;
  if (!openReaders) return { ...provider, scan };
  return {
    ...provider,
    ...scanMethods(scan, (requests, options) => runBatch(requests, compile, openReaders, options)),
  };
}

/** Creates a scanner, which caches the columns of the tables that it has read. */
export function sqlScanner(database: Database): SqlScanner {
  const tableCache = new Map<string, StoredTable>();

  async function describeAndCache(name: string, options: CallOptions): Promise<StoredTable> {
    const table = await database.describe(name, options);
    tableCache.set(name, table);
    return table;
  }

  /**
   * Compiles a scan and passes it to `use`. If its tables are cached and the dialect is fixed,
   * `use` runs synchronously, so the scan has started before a `close` that follows it.
   */
  async function withCompiledScan<Result>(
    scan: Scan,
    options: ScanOptions,
    use: (statement: CompiledScan) => Result | Promise<Result>,
  ): Promise<Result> {
    for (const name of tablesOf(scan))
      if (!tableCache.has(name)) await describeAndCache(name, options);
    const dialect =
      typeof database.dialect === 'function' ? await database.dialect(options) : database.dialect;
    const statement = compileScan(scan, tableCache, dialect, options.maxBytes);
    const narrow = database.narrowing?.(scan, tableCache, dialect);
    return use(narrow ? { ...statement, narrow } : statement);
  }

  return {
    acceptsSql: true,
    readsLists: typeof database.dialect !== 'function' && database.dialect.lists !== undefined,
    concurrency: database.concurrency,
    async describe(name, options = {}) {
      const { columns } = await describeAndCache(name, options);
      return {
        columns: columns.map((column) => ({
          name: column.name,
          type: column.type,
          ...(column.scale !== undefined && { scale: column.scale }),
          ...(column.mayBeLocal && { mayBeLocal: true }),
          ...(holdsUuids(column) && { isUuid: true }),
        })),
      };
    },
    compile: ({ scan, signal, maxBytes }) =>
      withCompiledScan(scan, { signal, maxBytes }, (statement) => statement),
    scan: (scan, options = {}) =>
      withCompiledScan(scan, options, async (statement) =>
        decodeResult(await database.run(statement, options), statement),
      ),
    async *stream(scan, options = {}) {
      const statement = await withCompiledScan(scan, options, (each) => each);
      for await (const cells of database.stream(statement, options))
        yield decodeResult(cells, statement);
    },
    explain: (scan) =>
      withCompiledScan(scan, {}, async (statement) => {
        const { sql, parameters } =
          (await statement.narrow?.((each) => database.run(each, {}))) ?? statement;
        return { sql, parameters };
      }),
  };
}
