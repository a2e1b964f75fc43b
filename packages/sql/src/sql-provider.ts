import type { CallOptions, Provider } from '@imkit/engine';
import { compileScan, tablesOf } from './compile/statement';
import type { Database, StoredTable } from './database';
import { decodeColumn } from './decode';

/** A provider that answers each scan with one statement. */
export function sqlProvider(database: Database): Provider {
  const known = new Map<string, StoredTable>();

  async function lookUp(name: string, options: CallOptions): Promise<StoredTable> {
    const table = await database.describe(name, options);
    known.set(name, table);
    return table;
  }

  return {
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
    async scan(scan, options = {}) {
      for (const name of tablesOf(scan)) if (!known.has(name)) await lookUp(name, options);
      const statement = compileScan(scan, known, database.dialect);
      const cells = await database.run(statement, options);
      const columns = statement.outputs.map((output, i) => decodeColumn(cells[i]!, output));
      return { rowCount: columns[0]!.length, columns };
    },
  };
}
