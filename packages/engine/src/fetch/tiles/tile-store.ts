import { ImkitError } from '../../language/error';
import { homeOf } from '../../model/joins/store-scan';
import { widen } from '../../model/scan-of';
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
  /** The memory for all tiles, past which the least recently used go. The default is 64 MB. */
  readonly maxBytes?: number | undefined;
  /** The most cells in one tile. A larger one is not kept. The default is 250,000. */
  readonly maxCells?: number | undefined;
}

/** The least that an entry weighs, which bounds how many there are to search. */
const ENTRY_BYTES = 64 * 1024;

/** Indexing more cells than this takes long enough to be given a task of its own. */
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

  /** `foreground` settles when the scans that visuals are now waiting for have ended. */
  constructor(options: TileOptions, foreground: () => Promise<unknown>) {
    this.#maxBytes = options.maxBytes ?? 64_000_000;
    this.#maxCells = options.maxCells ?? 250_000;
    this.#entries = new LruMap(this.#maxBytes);
    this.#foreground = foreground;
  }

  /** Answers a scan from any tile that can. */
  answer(source: Source, scan: Scan): ScanResult | undefined {
    return this.#find(source, (tile) => tile.answer(scan));
  }

  /** Fetches, in its turn, the tile that answers a scan under any further filter on the axes. */
  load(
    source: Source,
    scan: Scan,
    axes: readonly Expression[],
    signal?: AbortSignal,
  ): Promise<void> {
    const aggregates = scan.raw ? undefined : partialsOf(scan.aggregates);
    const isOfFacts = scan.table === source.table && axes.every((axis) => !homeOf(source, [axis]));
    if (!aggregates || !isOfFacts) return Promise.resolve();
    const groups = distinct([...scan.groups, ...axes]);
    const finer = widen(source, scan, { groups, aggregates, orderBy: undefined, limit: undefined });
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
      // A first answer builds the tile's index, which the first click would otherwise wait for.
      const onAxes = axes.map((of): Condition => ({ kind: 'in', of, values: [] }));
      tile?.answer({ ...scan, where: [...scan.where, ...onAxes] });
      this.#keep(key, source.version, tile);
    });
    this.#queue = loaded.catch(() => undefined).then(() => this.#loading.delete(request));
    return loaded;
  }

  /** Forgets the tiles of a source whose data changed, and those still on their way. */
  drop({ version }: Source): void {
    for (const request of this.#loading) if (request.version === version) request.isDropped = true;
    for (const [key, entry] of this.#entries)
      if (entry.version === version) this.#entries.delete(key);
  }

  #find<Found>(source: Source, tryTile: (tile: Tile) => Found | undefined): Found | undefined {
    for (const [key, { version, tile }] of this.#entries) {
      const found = tile && version === source.version ? tryTile(tile) : undefined;
      if (!found) continue;
      this.#keep(key, version, tile);
      return found;
    }
    return undefined;
  }

  #keep(key: string, version: number, tile: Tile | undefined): void {
    const least = Math.min(ENTRY_BYTES, this.#maxBytes);
    if (tile && tile.byteLength <= this.#maxBytes) {
      this.#entries.set(key, { version, tile }, Math.max(tile.byteLength, least));
    } else {
      this.#entries.set(key, { version }, least);
    }
  }
}

/** A server would refuse such a tile every time, so it counts as one with too many cells. */
function unlessTooLarge(error: unknown): undefined {
  if (error instanceof ImkitError && error.code === 'LIMIT_EXCEEDED') return undefined;
  throw error;
}
