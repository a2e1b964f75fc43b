import { ImkitError } from '../../language/error';
import { storeOf } from '../../model/joins/store-scan';
import { withScanParts } from '../../model/scan-of';
import type { Source } from '../../model/source';
import { nextTask } from '../../scan/async/time-slices';
import type { Condition, Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import type { Scan, ScanResult } from '../../scan/scan';
import { distinct, keyOf } from '../../scan/walk';
import { partialsOf } from './partials';
import { rewriteForTile } from './rewrite-for-tile';
import { Tile } from './tile';

/** The limits on an engine's tiles. */
export interface TileOptions {
  /** The memory budget for all tiles. The least recently used are evicted. The default is 64 MB. */
  readonly maxBytes?: number | undefined;
  /** The most cells in one tile. A larger one is not kept. The default is 250,000. */
  readonly maxCells?: number | undefined;
}

/** The minimum weight of an entry, which bounds the number of entries to search. */
const ENTRY_BYTES = 64 * 1024;

/** Above this many cells, indexing is slow enough to run in a separate event loop task. */
const MANY_CELLS = 10_000;

/** Fetches tiles one at a time in the background, and keeps them within a memory budget. */
export class TileStore {
  /** An entry with no tile records that one had too many cells. */
  readonly #entries: LruMap<{ version: number; tile?: Tile }>;
  readonly #maxBytes: number;
  readonly #maxCells: number;
  readonly #foreground: () => Promise<unknown>;
  readonly #loading = new Set<{ version: number; isDropped: boolean }>();
  #queue: Promise<unknown> = Promise.resolve();

  /** `foreground` settles when the scans that visuals are currently waiting for have finished. */
  constructor(options: TileOptions, foreground: () => Promise<unknown>) {
    this.#maxBytes = options.maxBytes ?? 64_000_000;
    this.#maxCells = options.maxCells ?? 250_000;
    this.#entries = new LruMap(this.#maxBytes);
    this.#foreground = foreground;
  }

  /** Computes a scan's result from the first tile that can serve it. */
  compute(source: Source, scan: Scan): ScanResult | undefined {
    return this.#find(source, (tile) => tile.compute(scan));
  }

  /** Queues a fetch of the tile that can serve a scan under any additional filter on the axes. */
  load(
    source: Source,
    scan: Scan,
    axes: readonly Expression[],
    signal?: AbortSignal,
  ): Promise<void> {
    const aggregates = scan.raw ? undefined : partialsOf(scan.aggregates);
    const readsSourceTable =
      scan.table === source.table && axes.every((axis) => !storeOf(source, [axis]));
    if (!aggregates || !readsSourceTable) return Promise.resolve();
    const groups = distinct([...scan.groups, ...axes]);
    const finer = withScanParts(source, scan, {
      groups,
      aggregates,
      orderBy: undefined,
      limit: undefined,
    });
    const key = `${source.version} ${keyOf(finer)}`;
    const request = { version: source.version, isDropped: false };
    const isNeeded = (): boolean =>
      !signal?.aborted &&
      !request.isDropped &&
      !this.#entries.get(key) &&
      !this.#find(source, (tile) => rewriteForTile(finer, tile.scan));
    if (!isNeeded()) return Promise.resolve();

    this.#loading.add(request);
    const loaded = this.#queue.then(this.#foreground).then(async () => {
      if (!isNeeded()) return;
      const result = await source.provider
        .scan({ ...finer, limit: this.#maxCells + 1 }, { signal })
        .catch(unlessTooLarge);
      if (result && result.rowCount > MANY_CELLS) await nextTask();
      if (request.isDropped) return;
      const tile =
        result && result.rowCount <= this.#maxCells ? new Tile(finer, result) : undefined;
      // Run a dummy scan to build the tile's index now, so that the first click does not wait for
      // it.
      const onAxes = axes.map((of): Condition => ({ kind: 'in', of, values: [] }));
      tile?.compute({ ...scan, where: [...scan.where, ...onAxes] });
      this.#store(key, source.version, tile);
    });
    this.#queue = loaded.catch(() => undefined).then(() => this.#loading.delete(request));
    return loaded;
  }

  /** Removes the tiles of a source version, and discards those that are still loading. */
  drop({ version }: Source): void {
    for (const request of this.#loading) if (request.version === version) request.isDropped = true;
    for (const [key, entry] of this.#entries)
      if (entry.version === version) this.#entries.delete(key);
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
