import type { Query } from '../language/query/query';
import type { Source } from '../model/source';
import type { Need } from '../scan/async/task';
import { batchesOf } from '../scan/batches';
import type { Scan, ScanResult } from '../scan/scan';
import { ScanCache, type CacheOptions } from './scan-cache';
import { TileStore, type TileOptions } from './tiles/tile-store';

/** What answered a scan. */
export type Answerer = 'cache' | 'tile' | 'provider';

/** Hears of each scan that is answered. */
export type ScanListener = (source: Source, scan: Scan, by: Answerer, rowCount: number) => void;

/** Answers scans from the cache, then from tiles, and then from their providers. */
export class ScanFetcher {
  readonly cache: ScanCache;
  readonly tiles: TileStore | undefined;

  constructor(
    options: CacheOptions,
    tiles: TileOptions | undefined,
    onInvalidate: (source: string) => void,
  ) {
    this.cache = new ScanCache(options, onInvalidate);
    this.tiles = tiles && new TileStore(tiles, () => this.cache.settled());
  }

  need(
    source: Source,
    scan: Scan,
    mode: Query['cache'],
    listener?: ScanListener,
  ): Need<ScanResult> {
    const told = <Found extends ScanResult | undefined>(by: Answerer, result: Found): Found => {
      if (result) listener?.(source, scan, by, result.rowCount);
      return result;
    };
    if (mode === 'bypass') {
      return {
        peek: () => undefined,
        fetch: async (signal) => told('provider', await source.provider.scan(scan, { signal })),
      };
    }
    return {
      peek: () =>
        told('cache', this.cache.peek(source, scan)) ??
        told('tile', this.tiles?.answer(source, scan)),
      fetch: async (signal) => told('provider', await this.cache.fetch(source, scan, signal)),
    };
  }

  /** Hands a raw scan to `consume` a batch at a time, straight from the provider. */
  stream(
    source: Source,
    scan: Scan,
    consume: (batch: ScanResult) => void,
    listener?: ScanListener,
  ): Need<number> {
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

  /** Forgets all that is held of a source. */
  drop(source: Source | undefined): void {
    if (!source) return;
    this.cache.drop(source);
    this.tiles?.drop(source);
  }
}
