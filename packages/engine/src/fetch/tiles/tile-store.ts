import { ImkitError } from '../../language/error';
import type { Source } from '../../model/source';
import { SharedAbort } from '../../scan/async/shared-abort';
import { nextTask, runInSlices } from '../../scan/async/time-slices';
import { untilAborted } from '../../scan/async/until-aborted';
import type { Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf } from '../../scan/walk';
import { rewriteForTile } from './rewrite-for-tile';
import { Tile } from './tile';
import type { Patience, TileQueue } from './tile-queue';
import { tileScanOf } from './tile-scan';

/** The limits on an engine's tiles. */
export interface TileOptions {
  /** The memory budget for all tiles. The least recently used are evicted. The default is 64 MB. */
  readonly maxBytes?: number | undefined;
  /** The most cells in one tile. A larger one is not kept. The default is 250,000. */
  readonly maxCells?: number | undefined;
}

/** The minimum weight of an entry, which bounds the number of entries to search. */
const ENTRY_BYTES = 64 * 1024;

/** Above this many cells, indexing starts in an event loop task of its own. */
const MANY_CELLS = 1000;

/** A tile that has been requested, and is not ready yet. */
export interface PendingTile {
  /** Resolves when the tile is ready, or has failed, proved too large or been aborted. */
  readonly ended: Promise<void>;
  readonly patience: Patience;
}

interface TileRequest extends PendingTile {
  readonly version: number;
  readonly scan: Scan;
  readonly abort: SharedAbort;
  /** The scans and axes that the tile is indexed for when it arrives. */
  readonly uses: TileUse[];
}

type TileUse = readonly [scan: Scan, axes: readonly Expression[]];

/** Fetches tiles in the background, and keeps them within a memory budget. */
export class TileStore {
  /** An entry with no tile records that one had too many cells. */
  readonly #entries: LruMap<{ version: number; tile?: Tile }>;
  readonly #maxBytes: number;
  readonly #maxCells: number;
  readonly #queue: TileQueue;
  readonly #requests = new Set<TileRequest>();
  #indexing: Promise<unknown> = Promise.resolve();

  constructor(options: TileOptions, queue: TileQueue) {
    this.#maxBytes = options.maxBytes ?? 64_000_000;
    this.#maxCells = options.maxCells ?? 250_000;
    this.#entries = new LruMap(this.#maxBytes);
    this.#queue = queue;
  }

  get isLoading(): boolean {
    return this.#requests.size > 0;
  }

  /** Makes the tiles on their way give way to the scans that visuals are about to send. */
  interrupt(): void {
    this.#queue.interrupt();
  }

  /** Computes a scan's result from the first tile that can serve it. */
  compute(source: Source, scan: Scan): ScanResult | undefined {
    return this.#find(source, (tile) => tile.compute(scan));
  }

  /** The tile on its way that can serve a scan, if there is one. */
  pending(source: Source, scan: Scan): PendingTile | undefined {
    return this.#requestFor(source, scan);
  }

  /**
   * Fetches and indexes the tile that can serve a scan under any additional filter on the axes. It
   * does not reject if the provider fails.
   */
  async load(
    source: Source,
    scan: Scan,
    axes: readonly Expression[],
    signal?: AbortSignal,
  ): Promise<void> {
    const finer = tileScanOf(source, scan, axes);
    if (!finer) return;
    const key = `${source.version} ${keyOf(finer)}`;
    while (!signal?.aborted) {
      const tile = this.#find(source, (each) => rewriteForTile(finer, each.scan) && each);
      if (tile) return this.#index(tile, [[scan, axes]]);
      if (this.#entries.get(key)) return;
      const request = this.#requestFor(source, finer) ?? this.#request(source, finer, key);
      request.uses.push([scan, axes]);
      await request.abort.join(request.ended, signal);
      // A finer tile that was to serve this scan too may have proved too large.
      const entry = this.#entries.get(`${source.version} ${keyOf(request.scan)}`);
      if (!entry || entry.tile) return;
    }
  }

  /** Removes the tiles of a source version, and aborts those that are still loading. */
  drop({ version }: Source): void {
    for (const request of this.#requests) if (request.version === version) request.abort.now();
    for (const [key, entry] of this.#entries)
      if (entry.version === version) this.#entries.delete(key);
  }

  #requestFor({ version }: Source, scan: Scan): TileRequest | undefined {
    return [...this.#requests].find(
      (each) =>
        each.version === version && !each.abort.signal.aborted && rewriteForTile(scan, each.scan),
    );
  }

  #request({ provider, version }: Source, scan: Scan, key: string): TileRequest {
    const abort = new SharedAbort();
    const { signal } = abort;
    const uses: TileUse[] = [];
    const { done, patience } = this.#queue.add(provider, async (send) => {
      const limited = { ...scan, limit: this.#maxCells + 1 };
      const result = await send({ scan: limited, signal }).catch(unlessTooLarge);
      const tile = result && result.rowCount <= this.#maxCells ? new Tile(scan, result) : undefined;
      if (tile) await this.#index(tile, uses);
      if (!signal.aborted) this.#store(key, version, tile);
    });
    const ended = untilAborted(done, signal)
      .catch(() => undefined)
      .then(() => void this.#requests.delete(request));
    const request = { version, scan, abort, uses, ended, patience };
    this.#requests.add(request);
    return request;
  }

  /** Indexes one tile at a time, in slices, so that tiles which arrive together make no long task. */
  #index(tile: Tile, uses: readonly TileUse[]): Promise<void> {
    const indexed = this.#indexing.then(async () => {
      for (const use of uses) {
        if (tile.cellCount > MANY_CELLS) await nextTask();
        await runInSlices(tile.index(...use));
      }
    });
    this.#indexing = indexed.catch(() => undefined);
    return indexed;
  }

  #find<Found>(source: Source, tryTile: (tile: Tile) => Found | undefined): Found | undefined {
    for (const [key, { version, tile }] of this.#entries) {
      const found = tile && version === source.version ? tryTile(tile) : undefined;
      if (!found) continue;
      this.#store(key, version, tile);
      return found;
    }
    return undefined;
  }

  #store(key: string, version: number, tile: Tile | undefined): void {
    const minimum = Math.min(ENTRY_BYTES, this.#maxBytes);
    if (tile && tile.byteLength <= this.#maxBytes) {
      this.#entries.set(key, { version, tile }, Math.max(tile.byteLength, minimum));
    } else {
      this.#entries.set(key, { version }, minimum);
    }
  }
}

/** A server would refuse such a tile every time, so it counts as one with too many cells. */
function unlessTooLarge(error: unknown): undefined {
  if (error instanceof ImkitError && error.code === 'LIMIT_EXCEEDED') return undefined;
  throw error;
}
