import {
  tablesOf,
  type CallOptions,
  type Provider,
  type Scan,
  type ScanResult,
} from '@imkit/engine';
import { compileScan, type CompiledScan } from './compile/statement';
import type { Cell, Database } from './database';
import { decodeColumn } from './decode';
import type { StoredTable } from './stored-table';

/** A provider that answers each scan with one statement. */
export function sqlProvider(database: Database): Provider {
  const known = new Map<string, StoredTable>();

  async function lookUp(name: string, options: CallOptions): Promise<StoredTable> {
    const table = await database.describe(name, options);
    known.set(name, table);
    return table;
  }

  /** With its tables known, a scan goes on in the same turn, and so is under way before a close. */
  async function compiled<Result>(
    scan: Scan,
    options: CallOptions,
    use: (statement: CompiledScan) => Result | Promise<Result>,
  ): Promise<Result> {
    for (const name of tablesOf(scan)) if (!known.has(name)) await lookUp(name, options);
    const { dialect } = database;
    return use(
      compileScan(scan, known, typeof dialect === 'function' ? await dialect(options) : dialect),
    );
  }

  return {
    acceptsSql: true,
    async describe(name, options = {}) {
      const { columns } = await lookUp(name, options);
      return {
        columns: columns.map(({ name, type, scale }) => ({
          name,
          type,
          ...(scale !== undefined && { scale }),
        })),
      };
    },
    scan: (scan, options = {}) =>
      compiled(scan, options, async (statement) =>
        toResult(await database.run(statement, options), statement),
      ),
    async *stream(scan, options = {}) {
      const statement = await compiled(scan, options, (each) => each);
      for await (const cells of database.stream(statement, options))
        yield toResult(cells, statement);
    },
    explain: (scan) => compiled(scan, {}, ({ sql, parameters }) => ({ sql, parameters })),
  };
}

function toResult(cells: readonly Cell[][], { outputs }: CompiledScan): ScanResult {
  const columns = outputs.map((output, i) => decodeColumn(cells[i] ?? [], output));
  return { rowCount: columns[0]!.length, columns };
}
