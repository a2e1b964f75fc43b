import type { IndexRecommendation } from '../requests';
import { sameFields } from '../schema/schema';
import type { StoreTable } from '../storage/store-table';
import { canUseIndex, findIndexLookup, type Equalities, type IndexLookup } from './index-lookup';

/** Bounds memory use if a client queries every combination of fields. */
const MAX_TRACKED = 1000;

/**
 * Picks the index for each lookup, and counts the lookups that a missing index would have served.
 */
export class IndexAdvisor {
  readonly #missed = new Map<string, IndexRecommendation>();

  lookup(table: StoreTable, equalities: Equalities): IndexLookup | undefined {
    const lookup = findIndexLookup(table, equalities);
    const fields = table.store.fields
      .filter(({ name, vector }) => !vector && equalities.has(name))
      .map(({ name }) => name);
    const isServed = lookup && (lookup.index.unique || sameFields(lookup.index.fields, fields));
    if (!isServed && canUseIndex(fields, equalities)) this.#count(table.store.name, fields);
    return lookup;
  }

  recommendations(): IndexRecommendation[] {
    return [...this.#missed.values()].sort((a, b) => b.count - a.count);
  }

  #count(store: string, fields: string[]): void {
    const key = JSON.stringify([store, fields]);
    const count = (this.#missed.get(key)?.count ?? 0) + 1;
    if (count > 1 || this.#missed.size < MAX_TRACKED)
      this.#missed.set(key, { store, fields, count });
  }
}
