/** A map that forgets its least recently used entries when their weight passes a budget. */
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
    const held = this.#entries.get(key);
    if (held && this.#entries.delete(key)) this.#entries.set(key, held);
    return held?.entry;
  }

  set(key: string, entry: Entry, weight = 1): Entry {
    this.delete(key);
    this.#entries.set(key, { entry, weight });
    this.#weight += weight;
    for (const [oldest, held] of this.#entries) {
      if (this.#weight <= this.#budget) break;
      this.delete(oldest);
      this.#onEvict?.(held.entry);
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
