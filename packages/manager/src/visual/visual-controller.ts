import { ImkitError, queryKey, sourcesOf, quote, type Engine, type Query } from '@imkit/engine';
import type { FilterStore } from '../change/filter-store';
import type { ParsedPath } from '../drill/parse-paths';
import { enabled, upsert, type Filters, type StoredFilter } from '../filter/stored-filter';
import { isEqual, isRecord } from '../plain-data';
import { replaceEqualDeep } from '../replace-equal-deep';
import { followRoute } from '../route/follow-route';
import { routeFilters, type Route, type FilterState } from '../route/route-filters';
import { PendingSourceError, SourceResolver, type SourceReader } from '../source-resolver';
import { checkVisualOptions } from './check-visual-options';
import type { DragPace } from './drag-pace';
import { ViewModel, type DragPhase } from './view-model';
import type { FilterConditions, Rule, Visual, VisualOptions } from './visual';
import type { VisualActions } from './visual-actions';

/**
 * How a filter change affected a visual: it has a new `query`, its `filterConditions` changed its
 * `client` filters, or the effect is `pending` until a source is described.
 */
export type RefreshEffect = 'query' | 'client' | 'pending' | undefined;

/** What a controller needs from the `VisualRegistry` that holds it. */
interface ControllerRegistry {
  readonly context: Query['context'];
  readonly branch: string | undefined;
  find(id: string): VisualController | undefined;
  followersOf(id: string): VisualController[];
  add(controller: VisualController): void;
  remove(id: string): void;
  ruleOf(id: string): Rule;
  pathsOf(id: string): readonly ParsedPath[];
  notifyWatchers(id: string): void;
}

/** The parts of the manager that a controller uses. */
export interface VisualHost {
  readonly engine: Engine;
  readonly store: FilterStore;
  readonly pace: DragPace;
  readonly registry: ControllerRegistry;
  createActions(controller: VisualController): VisualActions;
  /** Ends the prefetch and the drag of a visual that was unregistered. */
  onUnregister(controller: VisualController): void;
}

/** Keeps one visual's query and state up to date with the filters. Users get only its `handle`. */
export class VisualController {
  readonly id: string;
  readonly viewModel: ViewModel;
  readonly handle: Visual;
  /** The latest result of routing the filters to this visual. */
  route: Route | undefined;
  readonly #host: VisualHost;
  readonly #sources: SourceReader;
  readonly #usedSources = new Set<string>();
  #options: VisualOptions;
  #ignored: Filters = [];
  #isReloadPending = false;

  constructor(host: VisualHost, options: VisualOptions) {
    checkVisualOptions(options);
    const { engine, registry } = host;
    const sources = new SourceResolver(engine);
    this.id = options.id;
    this.#host = host;
    this.#options = options;
    this.#sources = {
      calendar: engine.calendar,
      locale: engine.locale,
      get: (of) => {
        for (const name of typeof of === 'string' ? [of] : sourcesOf(of))
          this.#usedSources.add(name);
        return sources.get(of);
      },
      refersTo: (name, filter) => sources.refersTo(name, filter),
    };
    this.viewModel = new ViewModel(engine, options.query, host.pace);
    this.viewModel.subscribe(() => registry.notifyWatchers(this.id));
    this.handle = {
      ...host.createActions(this),
      id: this.id,
      getState: () => this.viewModel.state,
      subscribe: (listener) => this.viewModel.subscribe(listener),
      getRoutedQuery: () => this.route?.query,
      getIgnoredFilters: () => this.#findIgnored(),
      update: (next) => this.#update({ ...next, id: this.id }),
      pause: () => this.viewModel.pause(),
      resume: () => this.viewModel.resume(() => this.reload()),
      setScheduler: (scheduler) => (this.viewModel.scheduler = scheduler),
      register: () => this.#register(),
      unregister: () => this.#unregister(),
    };
  }

  get isRegistered(): boolean {
    return this.#host.registry.find(this.id) === this;
  }

  get options(): VisualOptions {
    return this.#options;
  }

  /** Whether the visual has used a source. */
  usesSource(source: string): boolean {
    return this.#usedSources.has(source);
  }

  /** Computes the route that the given filters would produce, without applying it. */
  computeRoute({ filters, settled, draggedVisualId }: FilterState): Route {
    const { registry } = this.#host;
    const { follows } = this.#options;
    const leader = follows && registry.find(follows.id);
    if (leader) {
      const route = leader.computeRoute({ filters, settled, draggedVisualId });
      return followRoute(route, follows, leader.options.onlyWithFilters, this.#sources);
    }
    const rule = registry.ruleOf(this.id);
    const { filterConditions } = rule;
    const conditions =
      filterConditions &&
      ((filter: StoredFilter) => this.#checkConditions(filterConditions(filter, this.handle)));
    const { context, branch } = registry;
    const target = {
      rule,
      conditions,
      context,
      branch,
      paths: registry.pathsOf(this.id),
      ...this.#options,
    };
    if (rule.remove !== false) {
      return routeFilters(target, { filters, settled, draggedVisualId }, this.#sources);
    }
    const received: Filters = this.route?.server.map(({ stored }) => stored) ?? [];
    const withReceived = (list: Filters): Filters => enabled(list).reduce(upsert, received);
    const state = {
      filters: withReceived(filters),
      settled: withReceived(settled),
      draggedVisualId,
    };
    return routeFilters(target, state, this.#sources);
  }

  /** Applies the current filters. `phase` is given if a drag changed them. */
  refresh(phase?: DragPhase): RefreshEffect {
    const { store, registry } = this.#host;
    const { applied, settled, draggedVisualId, pendingInitializations } = store.getState();
    if (pendingInitializations > 0 || !this.isRegistered) return undefined;
    const { follows } = this.#options;
    if (follows && !registry.find(follows.id)) return undefined;
    const { selection } = this.viewModel.state;
    try {
      this.route = this.computeRoute({ filters: applied, settled, draggedVisualId });
      if (this.viewModel.applyRoute(this.route, phase)) return 'query';
      const hasConditions = registry.ruleOf(this.id).filterConditions !== undefined;
      return hasConditions && selection !== this.viewModel.state.selection ? 'client' : undefined;
    } catch (error) {
      if (!(error instanceof PendingSourceError))
        return this.viewModel.fail(error) ? 'query' : undefined;
      this.viewModel.waitForSource(error, () => this.refresh());
      return 'pending';
    } finally {
      registry.notifyWatchers(this.id);
    }
  }

  /** Applies a change of the visual's own settings, also to the visuals that follow it. */
  refreshWithFollowers(): void {
    for (const each of [this, ...this.#host.registry.followersOf(this.id)]) each.refresh();
  }

  /** Resolves when the visual has a route, or routing has failed. */
  async whenRouted(): Promise<void> {
    const { viewModel } = this;
    if (!this.route) await viewModel.whenSettled();
    // A paused visual counts as settled while its sources are still being described.
    let awaited: Promise<unknown> | undefined;
    while (!this.route && awaited !== viewModel.pendingDescription) {
      awaited = viewModel.pendingDescription;
      await awaited;
    }
  }

  /** Runs the query again, even if it has not changed. */
  reload(): void {
    this.viewModel.stop();
    this.refresh();
  }

  /**
   * Reloads if a commit has outdated the result. A running query finishes first, because a steady
   * stream of commits would otherwise abort every query.
   */
  async reloadIfOutdated(): Promise<void> {
    if (this.#isReloadPending) return;
    this.#isReloadPending = true;
    if (this.viewModel.state.status === 'loading') await this.viewModel.whenSettled();
    this.#isReloadPending = false;
    const { result } = this.viewModel.state;
    if (!result || this.#host.engine.isOutdated(result)) this.reload();
  }

  #register(): void {
    if (this.isRegistered) return;
    this.#host.registry.add(this);
    this.refreshWithFollowers();
  }

  #unregister(): void {
    if (!this.isRegistered) return;
    const { registry } = this.#host;
    registry.remove(this.id);
    registry.notifyWatchers(this.id);
    // React's StrictMode unregisters and registers again synchronously. Deferring the cleanup
    // avoids a second query.
    queueMicrotask(() => {
      if (this.isRegistered) return;
      this.viewModel.stop();
      this.viewModel.resolveWaiters();
      this.#host.onUnregister(this);
    });
  }

  #update(options: VisualOptions): void {
    checkVisualOptions(options);
    const [before, after] = [this.#options, options].map((each) => [
      queryKey(each.query),
      each.staticFilters,
      each.onlyWithFilters,
      each.onlyWithFiltersMsg,
      each.defaultRule,
      each.rowFields,
    ]);
    const { query } = this.#options;
    const hasSameKey = before![0] === after![0];
    // Equal keys leave only functions to differ. Filters have none, and must not look new.
    const next =
      hasSameKey && query.filters ? { ...options.query, filters: query.filters } : options.query;
    if (isEqual(before, after) && isEqual(query, next)) return;
    this.#options = { ...options, query: next };
    this.refreshWithFollowers();
  }

  #findIgnored(): Filters {
    const { route } = this;
    const routedIds = route && [...route.server, ...route.client].map(({ stored }) => stored.id);
    const applied = enabled(this.#host.store.getState().applied);
    const ignored = routedIds ? applied.filter(({ id }) => !routedIds.includes(id)) : [];
    return (this.#ignored = replaceEqualDeep(this.#ignored, ignored));
  }

  #checkConditions(conditions: FilterConditions): FilterConditions {
    if (isRecord(conditions)) return conditions;
    const message = `filterConditions of visual ${quote(this.id)} returned ${quote(conditions)}. Return { execute, client }.`;
    throw new ImkitError('INVALID_RULE', message);
  }
}
