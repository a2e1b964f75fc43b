import { MAIN } from '../../model/branch';
import { LruMap } from '../../scan/lru-map';
import type { Provider } from '../../scan/provider';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf, requiredJoins } from '../../scan/walk';
import { isUsable } from './lookups';
import { Statistics } from './statistics';

/** The budgets of one provider, in characters of keys and in values. */
const MAX_KEY_LENGTH = 2_000_000;
const MAX_LOOKUP_VALUES = 300_000;
/** The least weights of entries, which bound their number. */
const ENTRY_KEY_LENGTH = 10_000;
const ENTRY_VALUES = 1000;

interface Memory {
  /** The provider's count of user changes. Nothing is kept from one user to the next. */
  readonly user: number | undefined;
  readonly statistics: LruMap<Statistics>;
  readonly lookupTables: LruMap<ScanResult | 'unusable'>;
}

const memories = new WeakMap<Provider, Memory>();

/** What planning may know of a provider's data, from the results that it has given in one scope. */
export class Knowledge {
  readonly #memory: Memory;
  readonly #scope: string;

  constructor(provider: Provider, scope: string) {
    const user = provider.user?.changes;
    const kept = memories.get(provider);
    this.#scope = scope;
    this.#memory =
      kept && kept.user === user
        ? kept
        : {
            user,
            statistics: new LruMap(MAX_KEY_LENGTH),
            lookupTables: new LruMap(MAX_LOOKUP_VALUES),
          };
    memories.set(provider, this.#memory);
  }

  /** The statistics of the rows that a scan starts from. Lookups do not change those. */
  statisticsOf({ branch = MAIN, table, joins }: Scan): Statistics {
    const key = [this.#scope, branch, table, ...requiredJoins([], joins)].map(keyOf).join();
    const { statistics } = this.#memory;
    return (
      statistics.get(key) ?? statistics.set(key, new Statistics(), ENTRY_KEY_LENGTH + key.length)
    );
  }

  /** A lookup's table as it was last read. Answers use only the one read in their own batch. */
  lookupTable(scan: Scan): ScanResult | 'unusable' | undefined {
    return this.#memory.lookupTables.get(this.#lookupKey(scan));
  }

  /** Records a lookup's table, or with none that it could not be read. */
  setLookupTable(scan: Scan, table: ScanResult | undefined): void {
    const kept = table && isUsable(table) ? table : undefined;
    const weight = ENTRY_VALUES + (kept?.rowCount ?? 0) * scan.groups.length;
    this.#memory.lookupTables.set(this.#lookupKey(scan), kept ?? 'unusable', weight);
  }

  #lookupKey(scan: Scan): string {
    return keyOf(this.#scope) + keyOf(scan);
  }
}
