import type { Query } from '../language/query/query';
import type { Source } from '../model/source';
import type { Loadable } from '../scan/async/task';
import { batchesOf } from '../scan/batches';
import type { Scan, ScanResult } from '../scan/scan';
import { mergeOf, type Merge } from './merge/answer-pass';
import { ScanBatcher } from './scan-batcher';
import { ScanCache, type CacheOptions } from './scan-cache';
import { TileQueue } from './tiles/tile-queue';
import { TileStore, type TileOptions } from './tiles/tile-store';

/** Where a scan's result came from. */
export type Answerer = 'cache' | 'tile' | 'provider';

/** Called for each scan whose result has been obtained. */
export type ScanListener = (
  source: Source,
  scan: Scan,
  by: Answerer,
  rowCount: number,
  merge?: Merge,
) => void;

/** Gets scan results from the cache, or else from a tile, or else from the provider. */
export class ScanFetcher {
  readonly cache: ScanCache;
  readonly tiles: TileStore | undefined;
  readonly #batcher = new ScanBatcher();

  constructor(
    options: CacheOptions,
    tiles: TileOptions | undefined,
    onInvalidate: (source: string) => void,
  ) {
    this.cache = new ScanCache(options, this.#batcher, onInvalidate);
    this.tiles =
      tiles && new TileStore(tiles, new TileQueue(() => this.cache.settled(), this.#batcher));
  }

  loadable(
    source: Source,
    scan: Scan,
    mode: Query['cache'],
    listener?: ScanListener,
  ): Loadable<ScanResult> {
    const report = <Found extends ScanResult | undefined>(by: Answerer, result: Found): Found => {
      if (result)
        listener?.(
          source,
          scan,
          by,
          result.rowCount,
          by === 'provider' ? mergeOf(result) : undefined,
        );
      return result;
    };
    if (mode === 'bypass') {
      return {
        peek: () => undefined,
        fetch: async (signal) =>
          report(
            'provider',
            await this.#batcher.send(source.provider, { scan, signal, bypassesCache: true }),
          ),
      };
    }
    return {
      peek: () =>
        report('cache', this.cache.peek(source, scan)) ??
        report('tile', this.tiles?.compute(source, scan)),
      fetch: async (signal) => report('provider', await this.cache.fetch(source, scan, signal)),
    };
  }

  /** Streams a raw scan from the provider to `consume`, bypassing the cache. */
  stream(
    source: Source,
    scan: Scan,
    consume: (batch: ScanResult) => void,
    listener?: ScanListener,
  ): Loadable<number> {
    return {
      peek: () => undefined,
      async fetch(signal) {
        let rowCount = 0;
        for await (const batch of batchesOf(source.provider, scan, signal)) {
          consume(batch);
          rowCount += batch.rowCount;
        }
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
