/** A map that evicts its least recently used entries when their total weight exceeds a budget. */
export class LruMap<Entry> {
  readonly #entries = new Map<string, { entry: Entry; weight: number }>();
  readonly #budget: number;
  readonly #onEvict: ((entry: Entry) => void) | undefined;
  #weight = 0;

  constructor(budget: number, onEvict?: (entry: Entry) => void) {
    this.#budget = budget;
    this.#onEvict = onEvict;
  }

  /** Finds an entry, and counts it as used. */
  get(key: string): Entry | undefined {
    const item = this.#entries.get(key);
    if (item && this.#entries.delete(key)) this.#entries.set(key, item);
    return item?.entry;
  }

  set(key: string, entry: Entry, weight = 1): Entry {
    this.delete(key);
    this.#entries.set(key, { entry, weight });
    this.#weight += weight;
    for (const [oldest, item] of this.#entries) {
      if (this.#weight <= this.#budget) break;
      this.delete(oldest);
      this.#onEvict?.(item.entry);
    }
    return entry;
  }

  delete(key: string): void {
    this.#weight -= this.#entries.get(key)?.weight ?? 0;
    this.#entries.delete(key);
  }

  /** Every entry with its key, without counting any as used. */
  *[Symbol.iterator](): Iterator<[string, Entry]> {
    for (const [key, { entry }] of this.#entries) yield [key, entry];
  }
}
