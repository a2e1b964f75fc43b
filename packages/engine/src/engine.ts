import { checkOptions, type EngineOptions } from './engine-options';
import { catalogueOf, type Catalogue } from './execute/catalogue';
import { checkDefinition, describeSource } from './execute/describe-source';
import { executeQuery, filterableSource, sourceOf } from './execute/execute-query';
import { explain, type Explanation } from './execute/explain';
import { prepareTiles, tileOutlookOf, type TileOutlook } from './execute/prepare-tiles';
import { atOneMoment } from './fetch/one-moment';
import { ScanFetcher } from './fetch/scan-fetcher';
import type { ScanListener } from './fetch/scan-loadable';
import { ScanRecord } from './fetch/scan-record';
import { UserGuard } from './fetch/user-guard';
import type { FieldOptions } from './language/extension';
import type { GroupInput } from './language/group/group';
import type { Query } from './language/query/query';
import type { Result, Row } from './language/query/result';
import type { RowOf } from './language/query/row-of';
import { resolveCalendar, type Calendar, type Clock } from './language/time/calendar';
import type { AsyncSourceInput } from './model/definition';
import { FunctionWatchers } from './model/registry/function-watchers';
import { SchemaWatchers, type SchemaWatcher } from './model/registry/schema-watchers';
import { SourceLoaders } from './model/registry/source-loaders';
import { SourceRefresher } from './model/registry/source-refresher';
import { SourceRegistry } from './model/registry/source-registry';
import { SourceSubscriptions, type SourceChange } from './model/registry/source-subscriptions';
import type { SourceVersion } from './model/registry/source-version';
import { collatorOf, type TextComparator } from './language/value/compare';
import type { ResolvedSource } from './model/resolve-source';
import type { Runtime } from './model/runtime';
import type { Source } from './model/source';
import { detailQuery } from './result/row-filters';
import { isTransient } from './scan/async/retry';
import { run, runSync, type Task } from './scan/async/task';
import type { CallOptions, UserWatch, Provider } from './scan/provider';
import type { Scan } from './scan/scan';

/** Runs queries on a set of sources, using its cache and tiles before it calls their providers. */
export class Engine {
  readonly calendar: Calendar & Clock;
  readonly locale: string;
  /** @internal */
  readonly functionWatchers = new FunctionWatchers();
  readonly #registry: SourceRegistry = new SourceRegistry({
    describe: (resolved, branch) =>
      describeSource(resolved, this.#runtime({ cache: 'bypass' }), branch),
    load: (name) => this.#loaders.load(name),
    onDescribed: (name) => this.#schemaWatchers.notify('onSourceDescribed', name),
    drop: (source) => this.#fetcher.drop(source),
  });
  readonly #fetcher: ScanFetcher;
  readonly #loaders = new SourceLoaders(
    (resolved) => checkDefinition(resolved, this.#runtime()),
    (resolved) => this.setResolvedSource(resolved),
  );
  readonly #schemaWatchers = new SchemaWatchers();
  readonly #refresher: SourceRefresher = new SourceRefresher({
    refetch: (name) => this.#refetch(name),
    recover: (source) => this.#subscriptions.notify({ source, cause: 'commit' }),
  });
  readonly #subscriptions = new SourceSubscriptions(
    this.#registry,
    this.#refresher,
    (watch, error) => this.#userGuard.signOut(watch, error),
  );
  /** For each result from a live source or a branch, the versions and scans that it depends on. */
  readonly #dependencies = new WeakMap<Result<unknown>, readonly [SourceVersion[], Scan[]]>();
  /** The scans behind each result of `recordingScans`, and those that each of its queries reuses. */
  readonly #records = new WeakMap<Query | Result<unknown>, ScanRecord | undefined>();
  readonly #userGuard: UserGuard = new UserGuard({
    forget: (watch) => this.#sourcesOf(watch).forEach((name) => this.#registry.reset(name)),
    announce: (watch, error) =>
      // Notify later, since the change may be detected while a listener is loading.
      queueMicrotask(() => {
        for (const source of this.#sourcesOf(watch))
          this.#subscriptions.notify({ source, cause: 'user', ...(error && { error }) });
      }),
  });
  readonly #warned = new Set<string>();
  readonly #onWarning: (message: string) => void;

  /** @internal */
  constructor(options: EngineOptions<AsyncSourceInput>) {
    checkOptions(options);
    const { sources, locale = 'en-US', tiles = true, onWarning } = options;
    this.calendar = resolveCalendar(options);
    this.locale = locale;
    this.#onWarning = onWarning ?? ((message) => console.warn(message));
    this.#fetcher = new ScanFetcher(options, tiles === true ? {} : tiles || undefined, (name) =>
      this.invalidate(name),
    );
    for (const [name, input] of Object.entries(sources)) this.setSource(name, input);
  }

  /** The names of the sources. */
  get sources(): string[] {
    return this.#registry.names;
  }

  /** @internal The order in which visuals list the values of a text field. */
  textOrder(source: string, field: string): TextComparator {
    const described = this.sources.includes(source) ? this.#registry.source(source).peek() : null;
    return described?.fields.get(field)?.compare ?? collatorOf(this.locale);
  }

  /** @internal A number that changes whenever a source is set or invalidated. */
  get resets(): number {
    return this.#registry.resets;
  }

  /** @internal Whether the engine has listeners, and so is subscribed to its providers. */
  get isSubscribed(): boolean {
    return this.#subscriptions.hasListeners;
  }

  /** @internal The names of the sources that are made from a provider's table. */
  sourcesOn(provider: Provider, table: string): string[] {
    return this.#registry.namesOn(provider, table);
  }

  /** @internal Where a source's rows are, which is known without describing it. */
  tableOf(source: string): { readonly provider: Provider; readonly table: string } {
    return this.#registry.resolvedOf(source);
  }

  /** Runs a query. Its scans stop when the signal aborts, unless another query shares them. */
  query<const Q extends Query>(query: Q, { signal }: CallOptions = {}): Promise<Result<RowOf<Q>>> {
    this.#loaders.forgetFailure(query?.source);
    return this.#run(query?.source, this.#execute(query), signal) as Promise<Result<RowOf<Q>>>;
  }

  /**
   * Returns a query's result synchronously from the cache and tiles, or undefined if that would
   * need a provider call.
   */
  peek<const Q extends Query>(query: Q): Result<RowOf<Q>> | undefined {
    if (query.cache === 'invalidate') return undefined;
    return runSync(this.#execute(query)) as Result<RowOf<Q>> | undefined;
  }

  /**
   * Copies a query so that its result keeps its scans. With the result of an earlier such copy, it
   * reuses those scans, and so costs no request if only its functions have changed.
   * @internal
   */
  recordingScans(query: Query, earlier?: Result): Query {
    const copy = { ...query };
    if (earlier && copy.cache === 'invalidate') delete copy.cache;
    this.#records.set(copy, earlier && this.#records.get(earlier));
    return copy;
  }

  /**
   * Whether a later commit has changed data that a result was read from, on the same branch.
   * @internal
   */
  isOutdated(result: Result<unknown>): boolean {
    const [versions = [], scans = []] = this.#dependencies.get(result) ?? [];
    return versions.some((version) => version.hasChangesFor(scans));
  }

  /**
   * Builds a query for the source rows behind a result row. If `measure` is given, that measure's
   * own filters and branch apply too.
   */
  async detailQuery(query: Query, result: Result, row: Row, measure?: string): Promise<Query> {
    return detailQuery(
      query,
      result.columns,
      row,
      await run(sourceOf(query, this.#runtime())),
      measure,
    );
  }

  /** Runs several queries as one change, as a dashboard does, and explains each. */
  explain(queries: readonly Query[], options?: CallOptions): Promise<Explanation[]>;
  /** Runs a query, and reports its scans, their SQL, and where each one's result came from. */
  explain(query: Query, options?: CallOptions): Promise<Explanation>;
  async explain(
    input: Query | readonly Query[],
    { signal }: CallOptions = {},
  ): Promise<Explanation | Explanation[]> {
    const explanations = await explain(
      [input].flat().map((query) => (listener) => run(this.#execute(query, listener), signal)),
    );
    return Array.isArray(input) ? explanations : explanations[0]!;
  }

  /**
   * Prefetches tiles in the background, so that the query then needs no provider call under any
   * additional filter on the groups in `by`. It never rejects: if a tile fails, the query goes to
   * the provider, which reports the cause.
   */
  async prepare(
    query: Query,
    by: GroupInput | readonly GroupInput[],
    { signal }: CallOptions = {},
  ): Promise<void> {
    const { tiles } = this.#fetcher;
    if (tiles)
      await prepareTiles(query, by, tiles, this.#runtime(query), signal).catch(() => undefined);
  }

  /** @internal Whether any tile is on its way. */
  get isLoadingTiles(): boolean {
    return this.#fetcher.tiles?.isLoading ?? false;
  }

  /** @internal Stops the tiles on their way until the queries that start now have been answered. */
  interruptTiles(): void {
    this.#fetcher.tiles?.interrupt();
  }

  /** @internal What tiles can do for a valid query that `peek` cannot answer. */
  tileOutlook(query: Query): TileOutlook {
    const { tiles } = this.#fetcher;
    return tiles ? tileOutlookOf(query, tiles, this.#runtime(query)) : 'absent';
  }

  /**
   * A source's fields, hierarchies and measures. Given a query, also the fields that it adds. Given
   * a branch, lookups are checked against the rows that are there now.
   * @internal
   */
  describe(source: string | Query, branch?: string): Promise<Source> {
    const name = typeof source === 'string' ? source : source.source;
    return this.#run(
      name,
      this.#userGuard.guard('description', (watch) => {
        watch(this.#registry.providerOf(name));
        if (branch === undefined) return this.#describe(source);
        return sourceOf(
          { ...(typeof source === 'object' && source), source: name, branch },
          this.#runtime(),
        );
      }),
    );
  }

  /**
   * Lists a source's fields, hierarchies and measures that are not hidden, for building pickers.
   */
  async catalogue(source: string): Promise<Catalogue> {
    this.#loaders.forgetFailure(source);
    return catalogueOf(await this.describe(source), this.#runtime());
  }

  /** @internal The result of `describe`, if it is available synchronously. */
  peekSource(source: string | Query): Source | undefined {
    return typeof source === 'string'
      ? this.#registry.source(source).peek()
      : runSync(this.#describe(source));
  }

  /**
   * A field's options as declared on its source. Available before the provider is called.
   * @internal
   */
  peekField(source: string, field: string): FieldOptions | undefined {
    const fields = this.#registry.find(source)?.fields ?? {};
    return Object.hasOwn(fields, field) ? fields[field] : undefined;
  }

  /** @internal Whether a source has yet to arrive. */
  isPending(source: string): boolean {
    return this.#registry.find(source)?.isPending === true;
  }

  /** @internal Whether a source is `undefined`, so that its earlier results should not be shown. */
  isAbsent(source: string): boolean {
    return this.#registry.find(source)?.isAbsent === true;
  }

  /** @internal Lets the sources that have failed to load be tried again. */
  forgetFailures(): void {
    for (const name of this.sources) this.#loaders.forgetFailure(name);
  }

  /** @internal Tells a watcher of new sources and descriptions, for as long as it exists. */
  watchSchemas(watcher: SchemaWatcher): void {
    this.#schemaWatchers.add(watcher);
  }

  /** Adds or replaces a source, which may arrive later. The visuals that use it reload. */
  setSource(name: string, input: AsyncSourceInput): void {
    this.#loaders.set(name, input);
  }

  /** @internal A source's validated definition. */
  resolvedSource(name: string): ResolvedSource {
    return this.#registry.get(name);
  }

  /** @internal Puts a validated definition to use. */
  setResolvedSource(resolved: ResolvedSource): void {
    const { name } = resolved;
    this.#registry.set(resolved);
    this.#subscriptions.syncProviders();
    this.#schemaWatchers.notify('onSourceSet', name);
    this.#subscriptions.notify({ source: name, cause: 'invalidate' });
  }

  /**
   * Discards the cached data of one source, or of all, after it has changed. Their visuals reload,
   * and a source that is a function is called again.
   */
  invalidate(source?: string): void {
    for (const name of source === undefined ? this.sources : [source]) {
      if (this.#loaders.restart(name)) continue;
      this.#registry.reset(name);
      this.#subscriptions.notify({ source: name, cause: 'invalidate' });
    }
  }

  /**
   * Calls the listener when a source's data changes, and returns an unsubscribe function. Live
   * sources are watched, and their results cached, only while there is a listener.
   */
  subscribe(listener: (change: SourceChange) => void): () => void {
    return this.#subscriptions.add(listener);
  }

  /** Frees the cache and the tiles. Providers belong to whoever made them, and stay open. */
  dispose(): void {
    for (const name of this.sources) this.#registry.reset(name);
    this.#fetcher.cache.release();
  }

  /** Runs a task on a source, and notes a failure that is worth another try later. */
  #run<Outcome>(source: string, task: Task<Outcome>, signal?: AbortSignal): Promise<Outcome> {
    return run(task, signal).catch((error: unknown) => {
      if (isTransient(error)) this.#refresher.noteFailure(source);
      throw error;
    });
  }

  #refetch(source: string): void {
    const { tables, isPending } = this.#registry.get(source);
    if (tables || isPending) {
      this.#loaders.forgetFailure(source);
      // The old rows stay in use meanwhile. After a failure, visuals must not pass them off as new.
      this.#loaders.load(source).catch(() => this.isPending(source) || this.invalidate(source));
      return;
    }
    this.#registry.expire(source);
    this.#subscriptions.notify({ source, cause: 'commit' });
  }

  *#execute(query: Query, listener?: ScanListener): Task<Result> {
    const versions: SourceVersion[] = [];
    const scans: Scan[] = [];
    const record = this.#records.has(query) ? new ScanRecord(this.#records.get(query)) : undefined;
    const recordScan: ScanListener = (source, scan, ...details) => {
      scans.push(scan);
      listener?.(source, scan, ...details);
    };
    const result = yield* this.#userGuard.guard('query', (watch) =>
      atOneMoment(() =>
        executeQuery(query, (each) => {
          watch(this.#registry.providerOf(each.source));
          if (each.cache === 'invalidate') this.#registry.reset(each.source);
          const context = { ...query.context, ...each.context };
          return this.#runtime({ ...each, context }, recordScan, versions, record);
        }),
      ),
    );
    if (record) this.#records.set(result, record);
    if (versions.length > 0) this.#dependencies.set(result, [versions, scans]);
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
    versionsRead?: SourceVersion[],
    record?: ScanRecord,
  ): Runtime {
    return {
      calendar: this.calendar,
      locale: this.locale,
      context,
      source: (name, branch) => {
        if (branch === undefined) return this.#registry.source(name);
        const version = this.#registry.version(name, branch, this.#subscriptions.hasListeners);
        versionsRead?.push(version);
        return version;
      },
      schema: (source, table) => this.#registry.schema(source, table),
      scan: (source, scan, ignoresFilters) =>
        this.#fetcher.loadable(source, scan, cache, listener, ignoresFilters, record),
      stream: (source, scan, consume) =>
        this.#fetcher.stream(source, scan, consume, listener, record),
    };
  }

  #sourcesOf(watch: UserWatch): string[] {
    return this.sources.filter((name) => this.#registry.providerOf(name)?.user === watch);
  }
}

/** Creates an engine on a set of sources. */
export function createEngine(options: EngineOptions<AsyncSourceInput>): Engine {
  return new Engine(options);
}
