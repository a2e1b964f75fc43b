import type { Rows } from '../../language/table-data';
import { GrowingTable } from '../../scan/memory/growing-table';
import { rowsProvider } from '../../scan/memory/memory-provider';
import type { DataTable } from '../../scan/memory/table-data';
import type { DataChange, Provider } from '../../scan/provider';
import { scanEach, scanMethods, withTraits } from '../../scan/scan-methods';
import { RunningAggregates, type Moment } from './running-aggregates';

/** A live provider of tables in memory, one of which takes more rows. */
export interface GrowingProvider extends Provider {
  /** Adds rows and announces them. If they change the table's columns, it returns true instead. */
  append(rows: Rows): boolean;
}

/** Creates a provider of some tables, of which the one called `name` can grow. */
export function growingProvider(
  tables: ReadonlyMap<string, DataTable>,
  name: string,
): GrowingProvider {
  const table = new GrowingTable(name, tables.get(name)!);
  const aggregates = new RunningAggregates(name);
  const listeners = new Set<(change: DataChange) => void>();
  const providerWith = (rows: DataTable): Provider => rowsProvider(new Map(tables).set(name, rows));
  let latest: (Provider & Moment) | undefined;

  /** The rows as they are now. A scan that has started is not affected by later ones. */
  function now(): Provider & Moment {
    const { rowCount } = table;
    return (latest ??= {
      ...providerWith(table.snapshot()),
      rowCount,
      scanFrom: (start, scan, options) =>
        providerWith(table.slice(start, rowCount)).scan(scan, options),
    });
  }

  const scan: Provider['scan'] = (each, options) => aggregates.scan(each, now(), options);

  return {
    storage: 'memory',
    readsLists: true,
    describe: (each) => now().describe(each),
    // The scans of a batch all start in this turn, and so read the same moment.
    ...scanMethods(withTraits(scan, { isSameForAll: true }), (requests) =>
      scanEach({ scan }, requests),
    ),
    stream: (scan, options) => now().stream!(scan, options),
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    append(rows) {
      const { schema } = table;
      table.append(rows);
      latest = undefined;
      if (table.schema !== schema) return true;
      for (const listener of [...listeners]) listener({ tables: [name] });
      return false;
    },
  };
}
