import { didYouMean, ImkitError, quote } from '../../language/error';
import type { TableData } from '../../language/table-data';
import { nextTask, runInSlices, SliceBudget } from '../async/time-slices';
import type { Provider } from '../provider';
import { withTraits } from '../scan-methods';
import { Scanner } from './scanner';
import { tableOf, type DataTable } from './table-data';

/**
 * A provider for in-memory tables, keyed by table name. A source with `data` creates one
 * automatically. Each table is read once, so changed rows need a new provider or
 * `engine.setSource`.
 */
export function memoryProvider(data: Readonly<Record<string, TableData>>): Provider {
  return rowsProvider(
    new Map(Object.entries(data).map(([name, table]) => [name, tableOf(name, table)])),
  );
}

/** A provider over tables of rows. */
export function rowsProvider(tables: ReadonlyMap<string, DataTable>): Provider {
  function tableNamed(name: string): DataTable {
    const table = tables.get(name);
    if (table) return table;
    const message = `Unknown table ${quote(name)}.${didYouMean(name, tables.keys())}`;
    throw new ImkitError('UNKNOWN_TABLE', message);
  }

  const scanner = new Scanner(tableNamed);
  const budget = new SliceBudget();
  const scanRows: Provider['scan'] = async (scan, { signal, maxBytes } = {}) => {
    // A small scan cannot be aborted once it starts, so give the caller a microtask to abort it.
    await Promise.resolve();
    signal?.throwIfAborted();
    // A server, which sets `maxBytes`, may be sent a costly scan of a small table.
    if (!maxBytes && !scanner.isLarge(scan)) return scanner.run(scan);
    if (!budget.hasTime()) await nextTask();
    return runInSlices(scanner.steps(scan, maxBytes), signal);
  };
  return {
    storage: 'memory',
    readsLists: true,
    describe: async (table) => tableNamed(table).schema,
    scan: withTraits(scanRows, { isFixed: true, isSameForAll: true }),
    async *stream(scan, { signal } = {}) {
      yield await runInSlices(scanner.steps(scan), signal);
    },
  };
}
