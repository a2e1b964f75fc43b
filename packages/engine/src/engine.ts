import { checkOptions, type EngineOptions } from './engine-options';
import { catalogueOf, type Catalogue } from './execute/catalogue';
import { checkDefinition, describeSource } from './execute/describe-source';
import { executeQuery, filterableSource, sourceOf } from './execute/execute-query';
import { explain, type Explanation } from './execute/explain';
import { prepareTiles } from './execute/prepare-tiles';
import { ScanFetcher, type ScanListener } from './fetch/scan-fetcher';
import { UserGuard } from './fetch/user-guard';
import type { FieldOptions } from './language/extension';
import type { GroupInput } from './language/group/group';
import type { Query } from './language/query/query';
import type { Result, Row } from './language/query/result';
import type { RowOf } from './language/query/row-of';
import { resolveCalendar, type Calendar, type Clock } from './language/time/calendar';
import type { SourceInput } from './model/definition';
import { SourceRegistry } from './model/registry/source-registry';
import { SourceSubscriptions, type SourceChange } from './model/registry/source-subscriptions';
import type { SourceVersion } from './model/registry/source-version';
import type { Runtime } from './model/runtime';
import type { Source } from './model/source';
import { detailQuery } from './result/row-filters';
import { run, runNow, type Task } from './scan/async/task';
import type { CallOptions, UserWatch, Provider } from './scan/provider';
import type { Scan } from './scan/scan';

/** Answers queries on a set of sources, from tiles, from its cache or from their providers. */
export class Engine {
  readonly calendar: Calendar & Clock;
  readonly locale: string;
  readonly #registry = new SourceRegistry({
    describe: (located, branch) =>
      describeSource(located, this.#runtime({ cache: 'bypass' }), branch),
    check: (located) => checkDefinition(located, this.#runtime()),
    drop: (source) => this.#store.drop(source),
  });
  readonly #store: ScanFetcher;
  readonly #audience = new SourceSubscriptions(this.#registry);
  /** What each result of changing data was read from, and by which scans. */
  readonly #readings = new WeakMap<Result<unknown>, readonly [SourceVersion[], Scan[]]>();
  readonly #users = new UserGuard((watch, shouldReload) => this.#forgetUser(watch, shouldReload));
  readonly #warned = new Set<string>();
  readonly #onWarning: (message: string) => void;

  /** @internal */
  constructor(options: EngineOptions) {
    checkOptions(options);
    const { sources, locale = 'en-US', tiles = true, onWarning } = options;
    this.calendar = resolveCalendar(options);
    this.locale = locale;
    this.#onWarning = onWarning ?? ((message) => console.warn(message));
    this.#store = new ScanFetcher(options, tiles === true ? {} : tiles || undefined, (name) =>
      this.invalidate(name),
    );
    for (const [name, input] of Object.entries(sources)) this.#registry.set(name, input);
  }

  /** The names of the sources. */
  get sources(): string[] {
    return this.#registry.names;
  }

  /** @internal The names of the sources that are made from a provider's table. */
  sourcesOn(provider: Provider, table: string): string[] {
    return this.#registry.namesOn(provider, table);
  }

  /** Answers a query. Its scans stop when the signal aborts, unless another query shares them. */
  query<const Q extends Query>(query: Q, { signal }: CallOptions = {}): Promise<Result<RowOf<Q>>> {
    return run(this.#answer(query), signal) as Promise<Result<RowOf<Q>>>;
  }

  /** The answer to a query if tiles and the cache hold all of it. No provider is called. */
  peek<const Q extends Query>(query: Q): Result<RowOf<Q>> | undefined {
    if (query.cache === 'invalidate') return undefined;
    return runNow(this.#answer(query)) as Result<RowOf<Q>> | undefined;
  }

  /**
   * Whether a commit has since changed a table, on a branch, that a result was read from.
   * @internal
   */
  isOutdated(result: Result<unknown>): boolean {
    const [editions = [], scans = []] = this.#readings.get(result) ?? [];
    return editions.some((edition) => edition.outdates(scans));
  }

  /** The query that lists the rows behind a row of a result, and behind one measure if named. */
  async detailQuery(query: Query, result: Result, row: Row, measure?: string): Promise<Query> {
    return detailQuery(
      query,
      result.columns,
      row,
      await run(sourceOf(query, this.#runtime())),
      measure,
    );
  }

  /** Runs a query, and tells its scans, their SQL, and what answered each. */
  explain(query: Query, { signal }: CallOptions = {}): Promise<Explanation> {
    return explain((listener) => run(this.#answer(query, listener), signal));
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
    const { tiles } = this.#store;
    if (tiles)
      await prepareTiles(query, by, tiles, this.#runtime(query), signal).catch(() => undefined);
  }

  /**
   * A source's fields, hierarchies and measures. Given a query, also the fields that it adds. Given
   * a branch, look-ups are checked against the rows that are there now.
   * @internal
   */
  describe(source: string | Query, branch?: string): Promise<Source> {
    const name = typeof source === 'string' ? source : source.source;
    return run(
      this.#users.guard((watch) => {
        watch(this.#registry.providerOf(name));
        if (branch === undefined) return this.#describe(source);
        return sourceOf(
          { ...(typeof source === 'object' && source), source: name, branch },
          this.#runtime(),
        );
      }),
    );
  }

  /** What a picker offers of a source: its fields, hierarchies and measures that are not hidden. */
  async catalogue(source: string): Promise<Catalogue> {
    return catalogueOf(await this.describe(source), this.#runtime());
  }

  /** @internal What `describe` gives, if that is already known. */
  peekSource(source: string | Query): Source | undefined {
    return typeof source === 'string'
      ? this.#registry.source(source).peek()
      : runNow(this.#describe(source));
  }

  /**
   * What a source's options say of a field. It is known before the provider has been asked.
   * @internal
   */
  peekField(source: string, field: string): FieldOptions | undefined {
    const fields = this.#registry.fieldOptions(source) ?? {};
    return Object.hasOwn(fields, field) ? fields[field] : undefined;
  }

  /** Adds a source, or replaces one. Visuals on it load again. */
  setSource(name: string, input: SourceInput): void {
    this.#registry.set(name, input);
    this.#audience.follow();
    this.#audience.announce({ source: name, cause: 'invalidate' });
  }

  /** Says that the data behind a source, or behind all of them, changed. Visuals load again. */
  invalidate(source?: string): void {
    for (const name of source === undefined ? this.sources : [source]) {
      this.#registry.forget(name);
      this.#audience.announce({ source: name, cause: 'invalidate' });
    }
  }

  /**
   * Calls the listener when a source's data changes. Returns a function to stop.
   * Live sources are followed, and cached, only while there is a listener.
   */
  subscribe(listener: (change: SourceChange) => void): () => void {
    return this.#audience.add(listener);
  }

  /** Frees the cache and the tiles. Providers belong to whoever made them, and stay open. */
  dispose(): void {
    for (const name of this.sources) this.#registry.forget(name);
    this.#store.cache.release();
  }

  *#answer(query: Query, listener?: ScanListener): Task<Result> {
    const editions: SourceVersion[] = [];
    const scans: Scan[] = [];
    const note: ScanListener = (source, scan, ...answered) => {
      scans.push(scan);
      listener?.(source, scan, ...answered);
    };
    const result = yield* this.#users.guard((watch) =>
      executeQuery(query, (each) => {
        watch(this.#registry.providerOf(each.source));
        if (each.cache === 'invalidate') this.#registry.forget(each.source);
        const context = { ...query.context, ...each.context };
        return this.#runtime({ ...each, context }, note, editions);
      }),
    );
    if (editions.length > 0) this.#readings.set(result, [editions, scans]);
    for (const warning of result.warnings ?? []) {
      if (!this.#warned.has(warning)) this.#onWarning(warning);
      this.#warned.add(warning);
    }
    return result;
  }

  #describe(source: string | Query): Task<Source> {
    return filterableSource(typeof source === 'string' ? { source } : source, this.#runtime());
  }

  #runtime(
    { cache, context = {} }: Pick<Query, 'cache' | 'context'> = {},
    listener?: ScanListener,
    read?: SourceVersion[],
  ): Runtime {
    return {
      calendar: this.calendar,
      context,
      source: (name, branch) => {
        if (branch === undefined) return this.#registry.source(name);
        const edition = this.#registry.edition(name, branch, this.#audience.isListening);
        read?.push(edition);
        return edition;
      },
      schema: (source, table) => this.#registry.schema(source, table),
      scan: (source, scan) => this.#store.need(source, scan, cache, listener),
      stream: (source, scan, consume) => this.#store.stream(source, scan, consume, listener),
    };
  }

  #forgetUser(watch: UserWatch, shouldReload: boolean): void {
    for (const name of this.sources) {
      if (this.#registry.providerOf(name)?.user !== watch) continue;
      this.#registry.forget(name);
      // The change may be noticed while a listener is in the midst of loading.
      if (shouldReload)
        queueMicrotask(() => this.#audience.announce({ source: name, cause: 'user' }));
    }
  }
}

/** Creates an engine on a set of sources. */
export function createEngine(options: EngineOptions): Engine {
  return new Engine(options);
}
