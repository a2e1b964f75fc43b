import type { Source } from '../model/source';
import { untilAborted } from '../scan/async/until-aborted';
import { LruMap } from '../scan/lru-map';
import type { Scan, ScanResult } from '../scan/scan';
import { keyOf } from '../scan/walk';
import type { QueryClientLike } from './query-client';
import { queryClientStorage } from './query-client-storage';
import { privateStorage, hashOf, type ResultStorage, type ScanKey } from './result-storage';
import type { ScanBatcher } from './scan-batcher';
import { Tile } from './tiles/tile';

/** Where and how much an engine caches. */
export interface CacheOptions {
  /** An app's TanStack Query client, through which it can invalidate scans. It gets no results. */
  readonly queryClient?: QueryClientLike | undefined;
  /**
   * The cache size in cells. The least recently used scans are evicted. The default is 2 million.
   */
  readonly maxCachedCells?: number | undefined;
}

/** The minimum weight of a cached result, which bounds the number of entries. */
const ENTRY_CELLS = 1000;

/** Deriving is synchronous, so a result with more rows than this is not derived from. */
const MAX_FINER_ROWS = 20_000;

/**
 * Caches scan results. Concurrent callers share one request, which aborts when all of them have.
 */
export class ScanCache {
  readonly #storage: ResultStorage;
  readonly #batcher: ScanBatcher;
  readonly #entries: LruMap<{ source: Source; hash: string; finer: Tile | undefined }>;
  /** The callers that are waiting for each running scan, by its hash. */
  readonly #waiting = new Map<string, Set<Promise<unknown>>>();
  readonly #onInvalidate: (source: string) => void;
  #unsubscribe: (() => void) | undefined;

  /** `onInvalidate` is called when the app invalidates a source's scans through its own client. */
  constructor(options: CacheOptions, batcher: ScanBatcher, onInvalidate: (source: string) => void) {
    this.#batcher = batcher;
    this.#storage = options.queryClient
      ? queryClientStorage(options.queryClient)
      : privateStorage();
    this.#entries = new LruMap(options.maxCachedCells ?? 2_000_000, ({ hash }) =>
      this.#remove(hash),
    );
    this.#onInvalidate = onInvalidate;
  }

  /** The cached result of a scan, if any. */
  peek(source: Source, scan: Scan): ScanResult | undefined {
    const hash = hashOf(scanKey(source, scan));
    return this.#entries.get(hash) && this.#storage.get(hash);
  }

  /** Computes a scan's result from a cached one with the same filters and finer groups, if it can. */
  derive({ version }: Source, scan: Scan): ScanResult | undefined {
    for (const [hash, { source, finer }] of this.#entries) {
      if (source.version !== version || !finer || keyOf(finer.scan.where) !== keyOf(scan.where))
        continue;
      const result = this.#storage.get(hash) && finer.compute(scan);
      if (result) return result;
    }
    return undefined;
  }

  /** Removes a scan's result. Returns false if the scan is running, and so would still be shared. */
  forget(source: Source, scan: Scan): boolean {
    const hash = hashOf(scanKey(source, scan));
    this.#entries.delete(hash);
    this.#remove(hash);
    return !this.#waiting.has(hash);
  }

  async fetch(source: Source, scan: Scan, signal?: AbortSignal): Promise<ScanResult> {
    signal?.throwIfAborted();
    this.#listen();
    const key = scanKey(source, scan);
    const hash = hashOf(key);
    const running = untilAborted(
      this.#storage.load(key, (shared) =>
        this.#batcher.send(source.provider, { scan, signal: shared }),
      ),
      signal,
    );
    const callers = this.#waiting.get(hash) ?? new Set();
    this.#waiting.set(hash, callers.add(running));
    let cells = 0;
    let finer: Tile | undefined;
    try {
      const result = await running;
      cells = result.rowCount * result.columns.length;
      if (canDeriveFrom(scan, result)) finer = new Tile(scan, result);
      return result;
    } finally {
      callers.delete(running);
      if (callers.size === 0) {
        this.#waiting.delete(hash);
        this.#storage.cancel(hash);
      }
      this.#entries.set(hash, { source, hash, finer }, Math.max(cells, ENTRY_CELLS));
    }
  }

  /** Settles when the scans that are running now have ended. */
  settled(): Promise<unknown> {
    return Promise.allSettled([...this.#waiting.values()].flatMap((callers) => [...callers]));
  }

  /** Removes the cached scans of a source version. */
  drop(source: Source): void {
    for (const [hash, entry] of this.#entries) {
      if (entry.source.version !== source.version) continue;
      this.#entries.delete(hash);
      this.#remove(hash);
    }
  }

  /** Stops listening to the client, until the next fetch. */
  release(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  #remove(hash: string): void {
    if (!this.#waiting.has(hash)) this.#storage.remove(hash);
  }

  #listen(): void {
    this.#unsubscribe ??= this.#storage.onInvalidate?.((hash) => {
      const entry = this.#entries.get(hash);
      if (entry) this.#onInvalidate(entry.source.name);
    });
  }
}

/** Whether a result has every cell of a grouped scan, and few enough of them. */
function canDeriveFrom(
  { raw, groups, offset, limit = Infinity }: Scan,
  { rowCount }: ScanResult,
): boolean {
  return !raw && groups.length > 0 && !offset && rowCount < Math.min(limit, MAX_FINER_ROWS);
}

function scanKey(source: Source, scan: Scan): ScanKey {
  return ['imkit', source.name, source.version, keyOf(scan)];
}
