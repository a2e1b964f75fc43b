import {
  tablesOf,
  type CallOptions,
  type Provider,
  type Scan,
  type ScanResult,
} from '@imkit/engine';
import { compileScan, type CompiledScan } from './compile/statement';
import type { ResultCell, Database } from './database';
import { decodeColumn } from './decode';
import type { StoredTable } from './stored-table';

/** Creates a provider that runs each scan as one SQL statement. */
export function sqlProvider(database: Database): Provider {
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
    options: CallOptions,
    use: (statement: CompiledScan) => Result | Promise<Result>,
  ): Promise<Result> {
    for (const name of tablesOf(scan))
      if (!tableCache.has(name)) await describeAndCache(name, options);
    const { dialect } = database;
    return use(
      compileScan(
        scan,
        tableCache,
        typeof dialect === 'function' ? await dialect(options) : dialect,
      ),
    );
  }

  return {
    acceptsSql: true,
    async describe(name, options = {}) {
      const { columns } = await describeAndCache(name, options);
      return {
        columns: columns.map(({ name, type, scale, mayBeLocal }) => ({
          name,
          type,
          ...(scale !== undefined && { scale }),
          ...(mayBeLocal && { mayBeLocal }),
        })),
      };
    },
    scan: (scan, options = {}) =>
      withCompiledScan(scan, options, async (statement) =>
        toResult(await database.run(statement, options), statement),
      ),
    async *stream(scan, options = {}) {
      const statement = await withCompiledScan(scan, options, (each) => each);
      for await (const cells of database.stream(statement, options))
        yield toResult(cells, statement);
    },
    explain: (scan) => withCompiledScan(scan, {}, ({ sql, parameters }) => ({ sql, parameters })),
  };
}

function toResult(cells: readonly ResultCell[][], { outputs }: CompiledScan): ScanResult {
  const columns = outputs.map((output, i) => decodeColumn(cells[i] ?? [], output));
  return { rowCount: columns[0]!.length, columns };
}
