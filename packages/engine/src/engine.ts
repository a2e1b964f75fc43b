import { ScanCache, type CacheOptions } from './cache/scan-cache';
import { checkKeys, ImkitError, quote } from './error';
import { toGroups, type GroupInput } from './group/group';
import { bindGroup } from './plan/bind-group';
import { planQuery } from './plan/plan-query';
import type { Query } from './query/query';
import type { Result, RowOf } from './query/result';
import type { CallOptions } from './scan/provider';
import type { Scan, ScanResult } from './scan/scan';
import { Catalog } from './source/catalog';
import type { SourceInput } from './source/definition';
import type { Source } from './source/source';
import { tileScan } from './tiles/tile';
import { TileStore, type TileOptions } from './tiles/tile-store';
import { resolveCalendar, type Calendar, type CalendarOptions } from './time/calendar';

/** What `createEngine` takes. */
export interface EngineOptions extends CalendarOptions, CacheOptions {
  /** The data, by the names that queries use. */
  readonly sources: Readonly<Record<string, SourceInput>>;
  /** The locale in which numbers and times are shown. The default is `en-US`. */
  readonly locale?: string | undefined;
  /** Limits on tiles, or `false` to send every interaction to the provider. */
  readonly tiles?: boolean | TileOptions | undefined;
}

const OPTION_KEYS = [
  'sources',
  'timeZone',
  'weekStart',
  'fiscalYearStart',
  'locale',
  'tiles',
  'queryClient',
  'maxCachedCells',
];

/** Answers queries on a set of sources, from tiles, from its cache or from their providers. */
export class Engine {
  readonly calendar: Calendar;
  readonly locale: string;
  readonly #catalog = new Catalog();
  readonly #cache: ScanCache;
  readonly #tiles: TileStore | undefined;
  readonly #listeners = new Set<(source: string) => void>();

  constructor(options: EngineOptions) {
    checkKeys(options, OPTION_KEYS, 'INVALID_OPTION', 'createEngine');
    const { sources, locale = 'en-US', tiles = true } = options;
    if (typeof sources !== 'object' || Array.isArray(sources)) {
      const message =
        'createEngine needs its sources by name, such as { sources: { sales: rows } }.';
      throw new ImkitError('INVALID_OPTION', message);
    }
    this.calendar = resolveCalendar(options);
    this.locale = checkLocale(locale);
    this.#cache = new ScanCache(options, (source) => this.invalidate(source));
    if (tiles)
      this.#tiles = new TileStore(tiles === true ? {} : tiles, () => this.#cache.settled());
    for (const [name, input] of Object.entries(sources)) this.#catalog.set(name, input);
  }

  /** The names of the sources. */
  get sources(): string[] {
    return this.#catalog.names;
  }

  /** Answers a query. Its scans stop when the signal aborts, unless another query shares them. */
  async query<const Q extends Query>(
    query: Q,
    { signal }: CallOptions = {},
  ): Promise<Result<RowOf<Q>>> {
    const source = this.peekSource(query.source) ?? (await this.describe(query.source));
    signal?.throwIfAborted();
    const plan = planQuery(query, source, this.calendar);
    const results = await Promise.all(
      plan.scans.map(
        async (scan) => this.#recall(source, scan) ?? this.#cache.fetch(source, scan, signal),
      ),
    );
    return plan.evaluate(results) as Result<RowOf<Q>>;
  }

  /** The answer to a query if tiles and the cache hold all of it. No provider is called. */
  peek<const Q extends Query>(query: Q): Result<RowOf<Q>> | undefined {
    const source = this.peekSource(query.source);
    if (!source) return undefined;
    const plan = planQuery(query, source, this.calendar);
    const results = plan.scans.map((scan) => this.#recall(source, scan));
    if (!results.every((result) => result !== undefined)) return undefined;
    return plan.evaluate(results) as Result<RowOf<Q>>;
  }

  /**
   * Fetches tiles in the background, so that the query is then answered with no provider call
   * under any further filter on the groups in `by`. It never rejects: a tile that fails only
   * leaves the query to the provider, which reports the cause.
   */
  async prepare(
    query: Query,
    by: GroupInput | readonly GroupInput[],
    { signal }: CallOptions = {},
  ): Promise<void> {
    const tiles = this.#tiles;
    if (!tiles) return;
    try {
      const source = await this.describe(query.source);
      const axes = toGroups(by).map((group) => bindGroup(group, source, this.calendar).expression);
      const { scans } = planQuery(query, source, this.calendar);
      const tileScans = scans.flatMap((scan) => tileScan(source, scan, axes) ?? []);
      await Promise.allSettled(tileScans.map((scan) => tiles.load(source, scan, signal)));
    } catch {
      // The same mistake fails the query itself, where its visual can show it.
    }
  }

  /** A source's fields, with their types and labels. */
  describe(source: string): Promise<Source> {
    return this.#catalog.describe(source);
  }

  /** What `describe` gives, if that is already known. */
  peekSource(source: string): Source | undefined {
    return this.#catalog.peek(source);
  }

  /** Adds a source, or replaces one. Visuals on it load again. */
  setSource(name: string, input: SourceInput): void {
    const outdated = this.peekSource(name);
    this.#catalog.set(name, input);
    this.#changed(name, outdated);
  }

  /** Says that the data behind a source, or behind all of them, changed. Visuals load again. */
  invalidate(source?: string): void {
    for (const name of source === undefined ? this.sources : [source]) {
      const outdated = this.peekSource(name);
      this.#catalog.forget(name);
      this.#changed(name, outdated);
    }
  }

  /** Calls the listener with a source's name when its data changes. Returns a function to stop. */
  subscribe(listener: (source: string) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Frees the cache and the tiles. Providers belong to whoever made them, and stay open. */
  dispose(): void {
    for (const name of this.sources) {
      this.#drop(this.peekSource(name));
      this.#catalog.forget(name);
    }
    this.#cache.release();
  }

  #recall(source: Source, scan: Scan): ScanResult | undefined {
    return this.#cache.peek(source, scan) ?? this.#tiles?.answer(source, scan);
  }

  #changed(name: string, outdated: Source | undefined): void {
    this.#drop(outdated);
    for (const listener of [...this.#listeners]) listener(name);
  }

  #drop(source: Source | undefined): void {
    if (!source) return;
    this.#cache.drop(source);
    this.#tiles?.drop(source);
  }
}

function checkLocale(locale: string): string {
  try {
    return new Intl.Locale(locale).toString();
  } catch (cause) {
    const message = `Unknown locale ${quote(locale)}. Give a language tag such as "en-GB".`;
    throw new ImkitError('INVALID_OPTION', message, { cause });
  }
}

/** Creates an engine on a set of sources. */
export function createEngine(options: EngineOptions): Engine {
  return new Engine(options);
}
