import { LruMap, type Provider, type Scan, type ScanResult } from '@imkit/engine';

/** The scans that one request started together, and that therefore read one snapshot. */
export interface Run {
  readonly provider: Provider;
  readonly startedAt: number;
  /** The tag of the user whose quota it takes. */
  readonly owner: string | undefined;
  /** Whether it waits behind its owner's other scans, which nobody else should have to. */
  isQueued: boolean;
}

/** A scan that is running or has been answered. */
export interface Entry {
  readonly key: string;
  readonly scan: Scan;
  readonly run: Run;
  readonly result: Promise<ScanResult>;
  readonly controller: AbortController;
  waiters: number;
  /** Set once the result is cached. */
  expiresAt?: number;
}

/** The least weight of a cached result, which bounds the number of entries. */
const ENTRY_CELLS = 500;
/** The characters of text that weigh as much as one cell. */
const CELL_LENGTH = 16;

/** Running and cached scans by key. A key has an entry for each snapshot that it was read from. */
export class ResultStore {
  readonly #byKey = new Map<string, Map<Entry, string>>();
  readonly #cached: LruMap<Entry>;
  readonly #maxCells: number;
  #lastId = 0;

  constructor(maxCells: number) {
    this.#cached = new LruMap(maxCells, (entry) => this.delete(entry));
    this.#maxCells = maxCells;
  }

  /** The entries of a key that have not expired, newest first. */
  find(key: string): Entry[] {
    const now = performance.now();
    for (const entry of this.#byKey.get(key)?.keys() ?? []) {
      if ((entry.expiresAt ?? Infinity) <= now) this.delete(entry);
    }
    return [...(this.#byKey.get(key)?.keys() ?? [])].reverse();
  }

  add(entry: Entry): void {
    const entries = this.#byKey.get(entry.key) ?? new Map<Entry, string>();
    this.#byKey.set(entry.key, entries.set(entry, String(++this.#lastId)));
  }

  /** Counts an entry as used. */
  touch(entry: Entry): void {
    this.#cached.get(this.#idOf(entry) ?? '');
  }

  /** Caches an entry's result, unless a change of data has deleted the entry while it ran. */
  keep(entry: Entry, result: ScanResult, expiresAt: number): void {
    const id = this.#idOf(entry);
    if (id === undefined) return;
    const mayKeep = expiresAt > performance.now() && this.#maxCells > 0;
    const weight = mayKeep ? weightOf(entry.key, result) : Infinity;
    if (!mayKeep || weight > this.#maxCells) return this.delete(entry);
    entry.expiresAt = expiresAt;
    this.#cached.set(id, entry, weight);
  }

  /** Forgets an entry. If it is running, those who already wait for it still get its result. */
  delete(entry: Entry): void {
    this.#cached.delete(this.#idOf(entry) ?? '');
    const entries = this.#byKey.get(entry.key);
    if (entries?.delete(entry) && entries.size === 0) this.#byKey.delete(entry.key);
  }

  deleteWhere(test: (entry: Entry) => boolean): void {
    for (const entries of this.#byKey.values()) {
      for (const entry of entries.keys()) if (test(entry)) this.delete(entry);
    }
  }

  #idOf(entry: Entry): string | undefined {
    return this.#byKey.get(entry.key)?.get(entry);
  }
}

function weightOf(key: string, { rowCount, columns }: ScanResult): number {
  let length = key.length;
  for (const column of columns) {
    for (const value of column) if (typeof value === 'string') length += value.length;
  }
  return Math.max(rowCount * columns.length + Math.ceil(length / CELL_LENGTH), ENTRY_CELLS);
}
