import { safeListener, type EventName, type ManagerListener } from './change/events';
import { redoTarget, undoTarget, type FilterStoreState } from './change/filter-store';
import type { DrillConfig } from './drill/config';
import { FilterApi } from './filter-api';
import { SchemaFollower } from './filter/schema-follower';
import type { Filters, StoredFilter } from './filter/stored-filter';
import { checkOptions, type ManagerOptions } from './options';
import { replaceEqualDeep } from './replace-equal-deep';
import { checkRestrictions, type Restriction } from './rules/restriction';
import { ControlledState } from './state/controlled-state';
import { parseSaved, toLink } from './state/link';
import { Restorer } from './state/restorer';
import { toSnapshot, VERSION, type Snapshot } from './state/snapshot';
import type { UrlOptions } from './state/url-options';
import { UrlSync, type UrlConnection } from './state/url-sync';
import { DragPace } from './visual/drag-pace';
import { createGestures } from './visual/gestures';
import { VisualController, type VisualHost } from './visual/visual-controller';
import { TilePrefetcher } from './visual/tile-prefetcher';
import type { Rule, Visual, VisualOptions } from './visual/visual';
import { createConfigWarnings } from './warnings/config-warnings';

/**
 * The manager's state, for a filter bar or undo buttons. The object keeps its identity until a
 * property changes.
 */
export interface ManagerState {
  /** All stored filters, including disabled ones. */
  readonly filters: readonly StoredFilter[];
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The branch that the dashboard is on, if one is set. */
  readonly branch: string | undefined;
}

/** Holds a dashboard's filters, and derives each visual's query and selection from them. */
export class InteractionManager extends FilterApi {
  /** @internal The link to an app that owns the filters. */
  readonly controlled = new ControlledState(this.pipeline);
  readonly #prefetcher = new TilePrefetcher(this.engine, this.registry, this.pipeline);
  readonly #restorer = new Restorer(this.engine, this.pipeline, this.registry, this.events);
  readonly #follower = new SchemaFollower(this.engine, this.pipeline, this.registry, this.events);
  readonly #warnings = createConfigWarnings(this.engine, this.registry, this.pipeline);
  readonly #url: UrlSync;
  readonly #stopUrl: (() => void) | undefined;
  #state: ManagerState | undefined;

  readonly #host: VisualHost = {
    engine: this.engine,
    store: this.pipeline.store,
    pace: new DragPace(this.pipeline.store),
    registry: this.registry,
    createActions: (controller) => ({
      ...createGestures(controller, this.registry, this.pipeline),
      prepare: () => this.#prefetcher.enter(controller),
      retry: async () => {
        this.engine.forgetFailures();
        for (const each of [controller, ...this.registry.followersOf(controller.id)]) each.reload();
        if (controller.isRegistered) await controller.viewModel.whenSettled();
      },
    }),
    onUnregister: (controller) => {
      this.#prefetcher.leave(controller);
      if (this.pipeline.store.getState().draggedVisualId !== controller.id) return;
      void this.pipeline.submit((filters) => filters, { kind: 'release' });
    },
  };

  /**
   * `resumed` is a snapshot or link to start from. Unlike `options.snapshot`, it does not become
   * the default state that a URL without a link restores.
   * @internal
   */
  constructor(options: ManagerOptions, resumed?: Snapshot | string) {
    checkOptions(options);
    super(options.engine);
    const { rules = {}, restrictions = [], drill = {}, filters = [], snapshot, url } = options;
    for (const [id, rule] of Object.entries(rules)) this.addRule(id, rule);
    this.setRestrictions(restrictions);
    this.drill(drill);
    this.setContext(options.context);
    this.setBranch(options.branch);
    this.registry.onVisualChange = (id) => this.#warnings?.noteVisual(id);
    const start = resumed ?? snapshot;
    if (options.filters) this.#restorer.initialize({ version: VERSION, filters });
    if (start) this.#restorer.initialize(start);
    const link = typeof start === 'string' ? start : undefined;
    const defaults = { version: VERSION, filters: parseSaved(snapshot).filters ?? filters };
    const { pipeline, registry, events } = this;
    const host = { store: pipeline.store, restorer: this.#restorer, registry, events };
    this.#url = new UrlSync(host, defaults, link);
    if (url) this.#stopUrl = this.syncUrl(url === true ? {} : url);
  }

  /** Adds a visual to the dashboard, and starts its query. */
  register(options: VisualOptions): Visual {
    const visual = this.createVisual(options);
    visual.register();
    return visual;
  }

  /**
   * Creates a visual without side effects, so that React can call it during a render. The visual
   * starts when its `register` is called.
   * @internal
   */
  createVisual(options: VisualOptions): Visual {
    return new VisualController(this.#host, options).handle;
  }

  /** Returns the registered visual with this id, if there is one. */
  getVisual(id: string): Visual | undefined {
    return this.registry.find(id)?.handle;
  }

  /**
   * Calls the listener when the visual with this id registers, unregisters or may have changed.
   * @internal
   */
  watchVisual(id: string, listener: () => void): () => void {
    return this.registry.watch(id, listener);
  }

  /**
   * Aborts the tiles that a visual's `prepare` is fetching, unless the filters have changed since.
   * @internal
   */
  abandonTiles(id: string): void {
    this.#prefetcher.abandon(id);
  }

  /** Resolves when no change is waiting, no visual is loading and no tile is being fetched. */
  async idle(): Promise<void> {
    for (;;) {
      const loading = this.registry.controllers.filter(
        ({ viewModel }) => viewModel.state.status === 'loading',
      );
      const { busy } = this.pipeline.queue;
      const work = [
        ...loading.map(({ viewModel }) => viewModel.whenSettled()),
        ...this.registry.controllers.flatMap(({ viewModel }) => viewModel.recomputing ?? []),
        ...this.#prefetcher.running,
        ...this.#follower.running,
      ];
      if (!busy && work.length === 0) return;
      await Promise.all(busy ? [busy, ...work] : work);
    }
  }

  /** Whether a brush or slider is being dragged, so that visuals should not animate. */
  isDragging(): boolean {
    return this.pipeline.store.getState().draggedVisualId !== undefined;
  }

  /** Returns the filters, the branch, and whether undo and redo are possible. */
  readonly getState = (): ManagerState => {
    const state = this.pipeline.store.getState();
    return (this.#state = replaceEqualDeep(this.#state, {
      filters: state.filters,
      canUndo: undoTarget(state) !== undefined,
      canRedo: redoTarget(state) !== undefined,
      branch: this.registry.branch,
    }));
  };

  /** Calls the listener when `getState` changes. Returns a function that unsubscribes. */
  readonly subscribe = (listener: (state: ManagerState) => void): (() => void) => {
    let lastState = this.getState();
    return this.pipeline.store.subscribe(
      safeListener(() => {
        const state = this.getState();
        if (state === lastState) return undefined;
        lastState = state;
        // Returned so that the rejection of an async listener is logged too.
        return listener(state);
      }),
    );
  };

  /** Adds an event listener. Returns a function that removes it. */
  on<Name extends EventName>(name: Name, listener: ManagerListener<Name>): () => void {
    return this.events.on(name, listener);
  }

  /** Sets a visual's rule, replacing the previous one. */
  addRule(id: string, rule: Rule): void {
    this.registry.setRule(id, rule);
    this.#warnings?.schedule();
  }

  /** Returns a visual's effective rule: the dashboard's rule merged over its `defaultRule`. */
  getRule(id: string): Rule {
    return this.registry.ruleOf(id);
  }

  /** Removes the dashboard's rule for a visual. Its `defaultRule` still applies. */
  removeRule(id: string): void {
    this.registry.setRule(id, {});
  }

  /** Replaces the restrictions. They apply to later changes, not to the current filters. */
  setRestrictions(restrictions: readonly Restriction[]): void {
    checkRestrictions(restrictions);
    this.pipeline.restrictions = restrictions;
    this.#warnings?.schedule();
  }

  /** Replaces the drill paths of all visuals. */
  drill(config: DrillConfig): void {
    this.registry.setDrill(config);
  }

  /** Replaces the values that `contextValue` reads. Visuals are recomputed from cached scans. */
  setContext(context: ManagerOptions['context']): void {
    this.registry.setContext(context);
  }

  /** Switches the dashboard to a branch, or to `main` if it is undefined. The filters stay. */
  setBranch(branch: string | undefined): void {
    this.registry.setBranch(branch);
    // An empty update notifies the manager's subscribers, which listen to the filter store.
    this.pipeline.store.setState({});
  }

  /** Undoes the last filter change. A whole drag counts as one change. */
  undo(): Promise<void> {
    return this.#moveInHistory('undo', undoTarget);
  }

  /** Redoes the last undone change. */
  redo(): Promise<void> {
    return this.#moveInHistory('redo', redoTarget);
  }

  /** Returns the filters as versioned JSON, for `restore`. */
  getSnapshot(): Snapshot {
    return toSnapshot(this.pipeline.store.getState().filters);
  }

  /** Returns the filters as URL-safe text, for `restore`. A long one is compressed. */
  getLink(): string {
    return toLink(this.getSnapshot());
  }

  /**
   * Replaces the filters with those of a snapshot or link. An unusable filter is skipped, with a
   * `notification` event.
   */
  restore(saved: Snapshot | string): Promise<void> {
    return this.#restorer.restore(saved, { kind: 'step' });
  }

  /**
   * Starts syncing the filters with the address bar, as the `url` option does. Returns a function
   * that stops it.
   */
  syncUrl(options: UrlOptions = {}): () => void {
    return this.connectUrl(options).stop;
  }

  /** @internal `syncUrl`, with what `IMProvider` needs besides. */
  connectUrl(options: UrlOptions): UrlConnection {
    return this.#url.start(options);
  }

  /**
   * Unregisters every visual, and stops the sync that the `url` option started. The engine is not
   * disposed.
   */
  dispose(): void {
    this.#stopUrl?.();
    for (const { handle } of this.registry.controllers) handle.unregister();
  }

  #moveInHistory(
    kind: 'undo' | 'redo',
    targetOf: (state: FilterStoreState) => Filters | undefined,
  ): Promise<void> {
    return this.pipeline.queue.run(() => {
      const target = targetOf(this.pipeline.store.getState());
      return target && this.pipeline.commit(target, { kind });
    });
  }
}

/** Creates the interaction manager of one dashboard. */
export function createInteractionManager(options: ManagerOptions): InteractionManager {
  return new InteractionManager(options);
}
