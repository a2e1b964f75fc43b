import { LruMap } from '../cache/lru-map';
import type { Scan, ScanResult } from '../scan/scan';
import { keyOf } from '../scan/walk';
import type { Source } from '../source/source';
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

/** Fetches tiles one at a time in the background, and keeps them within a memory budget. */
export class TileStore {
  /** An entry with no tile records that one had too many cells. */
  readonly #entries: LruMap<{ source: Source; tile?: Tile }>;
  readonly #maxBytes: number;
  readonly #maxCells: number;
  readonly #foreground: () => Promise<unknown>;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #dropped = new WeakSet<Source>();

  /** `foreground` settles when the scans that visuals are now waiting for have ended. */
  constructor(options: TileOptions, foreground: () => Promise<unknown>) {
    this.#maxBytes = options.maxBytes ?? 64_000_000;
    this.#maxCells = options.maxCells ?? 250_000;
    this.#entries = new LruMap(this.#maxBytes);
    this.#foreground = foreground;
  }

  /** Answers a scan from any tile that can. */
  answer(source: Source, scan: Scan): ScanResult | undefined {
    for (const [key, entry] of this.#entries) {
      const result = entry.source === source ? entry.tile?.answer(scan) : undefined;
      if (!result) continue;
      this.#entries.get(key);
      return result;
    }
    return undefined;
  }

  /** Fetches a tile in its turn, unless it is held by then or `signal` has aborted. */
  load(source: Source, scan: Scan, signal?: AbortSignal): Promise<void> {
    const key = JSON.stringify(source.name) + keyOf(scan);
    const isNeeded = (): boolean =>
      !signal?.aborted && !this.#dropped.has(source) && !this.#entries.get(key);
    if (!isNeeded()) return Promise.resolve();
    const loaded = this.#queue.then(this.#foreground).then(async () => {
      if (!isNeeded()) return;
      const result = await source.provider.scan({ ...scan, limit: this.#maxCells + 1 }, { signal });
      if (!this.#dropped.has(source)) this.#keep(key, source, scan, result);
    });
    this.#queue = loaded.catch(() => undefined);
    return loaded;
  }

  /** Forgets the tiles of a source whose data changed, and those still on their way. */
  drop(source: Source): void {
    this.#dropped.add(source);
    for (const [key, entry] of this.#entries)
      if (entry.source === source) this.#entries.delete(key);
  }

  #keep(key: string, source: Source, scan: Scan, result: ScanResult): void {
    const tile = result.rowCount <= this.#maxCells ? new Tile(scan, result) : undefined;
    const least = Math.min(ENTRY_BYTES, this.#maxBytes);
    if (tile && tile.byteLength <= this.#maxBytes) {
      this.#entries.set(key, { source, tile }, Math.max(tile.byteLength, least));
    } else {
      this.#entries.set(key, { source }, least);
    }
  }
}
