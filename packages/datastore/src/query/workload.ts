import type { IndexRecommendation } from '../requests';
import { sameFields } from '../schema/schema';
import type { Table } from '../storage/table';
import { canSeek, findLookUp, type Equalities, type LookUp } from './look-up';

/** Keeps a client that tries every set of fields from filling memory. */
const MAX_TRACKED = 1000;

/** Finds indexes for look-ups, and counts those that had none on exactly their fields. */
export class Workload {
  readonly #missed = new Map<string, IndexRecommendation>();

  lookUp(table: Table, equalities: Equalities): LookUp | undefined {
    const lookUp = findLookUp(table, equalities);
    const fields = table.store.fields
      .filter(({ name, vector }) => !vector && equalities.has(name))
      .map(({ name }) => name);
    const isServed = lookUp && (lookUp.index.unique || sameFields(lookUp.index.fields, fields));
    if (!isServed && canSeek(fields, equalities)) this.#count(table.store.name, fields);
    return lookUp;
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
