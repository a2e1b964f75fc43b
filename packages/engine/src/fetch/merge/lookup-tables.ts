import { LruMap } from '../../scan/lru-map';
import type { Provider } from '../../scan/provider';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf } from '../../scan/walk';
import { isUsable } from './lookups';

const MAX_VALUES = 300_000;
/** The least weight of an entry, which bounds the number of entries. */
const ENTRY_VALUES = 1000;

/**
 * Lookup tables as they were last read, for planning. An answer always uses the table that was read
 * in its own batch.
 */
export class LookupTables {
  readonly #tables = new LruMap<ScanResult | 'unusable'>(MAX_VALUES);

  get(scan: Scan): ScanResult | 'unusable' | undefined {
    return this.#tables.get(keyOf(scan));
  }

  /** Records a table, or with none that it could not be read. */
  set(scan: Scan, table: ScanResult | undefined): void {
    if (!table || !isUsable(table)) this.#tables.set(keyOf(scan), 'unusable', ENTRY_VALUES);
    else this.#tables.set(keyOf(scan), table, ENTRY_VALUES + table.rowCount * scan.groups.length);
  }
}

const byProvider = new WeakMap<Provider, LookupTables>();

/** The lookup tables of a provider. */
export function lookupTablesOf(provider: Provider): LookupTables {
  let tables = byProvider.get(provider);
  if (!tables) byProvider.set(provider, (tables = new LookupTables()));
  return tables;
}
