import { didYouMean, ImkitError, quote } from '../error';
import type { Provider } from '../scan/provider';
import { RowTable, type Rows } from './row-table';
import { Scanner } from './scanner';

/**
 * A provider over rows in the page, by table name. A source with `data` makes its own. It reads
 * each table once, so changed rows need a new provider or `engine.setSource`.
 */
export function memoryProvider(data: Readonly<Record<string, Rows>>): Provider {
  return rowsProvider(
    new Map(Object.entries(data).map(([name, rows]) => [name, new RowTable(name, rows)])),
  );
}

/** A provider over tables of rows. */
export function rowsProvider(tables: ReadonlyMap<string, RowTable>): Provider {
  function tableNamed(name: string): RowTable {
    const table = tables.get(name);
    if (table) return table;
    const message = `Unknown table ${quote(name)}.${didYouMean(name, tables.keys())}`;
    throw new ImkitError('UNKNOWN_TABLE', message);
  }

  const scanner = new Scanner(tableNamed);
  return {
    describe: async (table) => tableNamed(table).schema,
    async scan(scan, { signal } = {}) {
      // A scan cannot be stopped once it runs, so give its caller one turn to take it back.
      await Promise.resolve();
      signal?.throwIfAborted();
      return scanner.run(scan);
    },
    async *stream(scan, { signal } = {}) {
      signal?.throwIfAborted();
      yield scanner.run(scan);
    },
  };
}
