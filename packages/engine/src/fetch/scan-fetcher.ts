import type { Query } from '../language/query/query';
import type { Source } from '../model/source';
import type { Loadable } from '../scan/async/task';
import { batchesOf } from '../scan/batches';
import type { Scan, ScanResult } from '../scan/scan';
import { mixesCallers } from '../scan/scan-methods';
import { ScanBatcher } from './scan-batcher';
import { ScanCache, type CacheOptions } from './scan-cache';
import { ScanLoadable, type Answer, type Answerer, type ScanListener } from './scan-loadable';
import type { ScanRecord } from './scan-record';
import { TileQueue } from './tiles/tile-queue';
import { TileStore, type TileOptions } from './tiles/tile-store';

/** The rows of a stream are recorded only up to this many cells. */
const MAX_RECORDED_CELLS = 500_000;

/** Gets scan results from the cache, or else from a tile, or else from the provider. */
export class ScanFetcher {
  readonly cache: ScanCache;
  readonly tiles: TileStore | undefined;
  readonly #batcher = new ScanBatcher();
  /** The batchers that serve one query each, by that query's listener. */
  readonly #ownBatchers = new WeakMap<ScanListener, ScanBatcher>();

  constructor(
    options: CacheOptions,
    tiles: TileOptions | undefined,
    onInvalidate: (source: string) => void,
  ) {
    this.cache = new ScanCache(options, this.#batcher, onInvalidate);
    this.tiles =
      tiles && new TileStore(tiles, new TileQueue(() => this.cache.settled(), this.#batcher));
  }

  /** A scan to load: `peek` tries the cache and the tiles, and `fetch` asks the provider. */
  loadable(
    source: Source,
    scan: Scan,
    mode: Query['cache'],
    listener?: ScanListener,
    ignoresFilters = false,
    record?: ScanRecord,
  ): ScanLoadable {
    const isBypassed = mode === 'bypass';
    const batcher = isBypassed ? this.#batcherForBypass(source, listener) : this.#batcher;
    return new ScanLoadable(source, scan, {
      find: () => {
        const result = record?.findEarlier(source, scan)?.[0];
        if (result) return { by: 'cache', result };
        return isBypassed ? undefined : this.#find(source, scan);
      },
      send: (signal, isFresh) =>
        isBypassed || (isFresh && !this.cache.forget(source, scan))
          ? batcher.send(source.provider, {
              scan,
              // A query's scans share its signal, and Node warns of a leak past ten listeners on one.
              signal: signal && AbortSignal.any([signal]),
              bypassesCache: isBypassed,
            })
          : this.cache.fetch(source, scan, signal),
      listener,
      record,
      isLive: source.isLive === true && !ignoresFilters,
    });
  }

  /**
   * An app may bypass the cache because its provider answers each caller differently, as through
   * `AsyncLocalStorage`. A batch runs in its first caller's context, so such queries share none.
   */
  #batcherForBypass({ provider }: Source, listener: ScanListener | undefined): ScanBatcher {
    if (!listener || mixesCallers(provider)) return this.#batcher;
    const batcher = this.#ownBatchers.get(listener) ?? new ScanBatcher();
    this.#ownBatchers.set(listener, batcher);
    return batcher;
  }

  #find(source: Source, scan: Scan): Answer | undefined {
    const answer = (by: Answerer, result: ScanResult | undefined): Answer | undefined =>
      result && { by, result };
    return (
      answer('cache', this.cache.peek(source, scan)) ??
      answer('tile', this.tiles?.compute(source, scan)) ??
      answer('cache', this.cache.derive(source, scan))
    );
  }

  /** Streams a raw scan from the provider to `consume`, bypassing the cache. */
  stream(
    source: Source,
    scan: Scan,
    consume: (batch: ScanResult) => void,
    listener?: ScanListener,
    record?: ScanRecord,
  ): Loadable<number> {
    return {
      peek() {
        const batches = record?.findEarlier(source, scan);
        if (!batches) return undefined;
        for (const batch of batches) consume(batch);
        const rowCount = batches.reduce((total, batch) => total + batch.rowCount, 0);
        record?.add(source, scan, batches);
        listener?.(source, scan, 'cache', rowCount);
        return rowCount;
      },
      async fetch(signal) {
        let rowCount = 0;
        let batches: ScanResult[] | undefined = [];
        for await (const batch of batchesOf(source.provider, scan, signal)) {
          consume(batch);
          rowCount += batch.rowCount;
          if (rowCount * batch.columns.length > MAX_RECORDED_CELLS) batches = undefined;
          batches?.push(batch);
        }
        if (batches) record?.add(source, scan, batches);
        listener?.(source, scan, 'provider', rowCount);
        return rowCount;
      },
    };
  }

  /** Removes the cached scans and tiles of a source version. */
  drop(source: Source | undefined): void {
    if (!source) return;
    this.cache.drop(source);
    this.tiles?.drop(source);
  }
}
