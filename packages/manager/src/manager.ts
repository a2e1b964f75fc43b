import { replaceEqualDeep } from '@tanstack/query-core';
import { guarded, type EventName, type ManagerListener } from './change/events';
import { redoTarget, undoTarget, type FilterState } from './change/filter-state';
import type { DrillConfig } from './drill/config';
import { FilterApi } from './filter-api';
import type { Filters, StoredFilter } from './filter/stored-filter';
import { checkOptions, type ManagerOptions } from './options';
import { checkRestrictions, type Restriction } from './rules/restriction';
import type { Rule } from './rules/rule';
import { readSaved, toLink } from './state/link';
import { Restorer } from './state/restorer';
import { toSnapshot, VERSION, type Snapshot } from './state/snapshot';
import { UrlSync, type UrlOptions } from './state/url-sync';
import { gesturesOf } from './visual/gestures';
import { Member, type Host } from './visual/member';
import { Prefetch } from './visual/prefetch';
import type { Visual, VisualOptions } from './visual/visual';

/** What a manager's own interface shows. It is the same object until something in it changes. */
export interface ManagerState {
  /** All the stored filters, the disabled ones too. */
  readonly filters: readonly StoredFilter[];
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** The branch that the dashboard is on, if one is set. */
  readonly branch: string | undefined;
}

/** Holds a dashboard's filters, and gives each visual the query and selection that follow. */
export class InteractionManager extends FilterApi {
  readonly #prefetch = new Prefetch(this.engine, this.board, this.changes);
  readonly #restorer = new Restorer(this.engine, this.changes, this.board, this.events);
  readonly #url: UrlSync;
  readonly #stopUrl: (() => void) | undefined;
  #state: ManagerState | undefined;

  readonly #host: Host = {
    engine: this.engine,
    store: this.changes.store,
    board: this.board,
    actionsOf: (member) => ({
      ...gesturesOf(member, this.board, this.changes),
      prepare: () => this.#prefetch.enter(member),
      retry: async () => {
        member.reload();
        if (member.isRegistered) await member.view.settled();
      },
    }),
    part: (member) => {
      this.#prefetch.leave(member);
      if (this.changes.store.getState().dragger !== member.id) return;
      void this.changes.make((filters) => filters, { kind: 'release' });
    },
  };

  /**
   * `resumed` is state to start from that, unlike the options', a URL with no link does not mean.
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
    const start = resumed ?? snapshot;
    if (options.filters) this.#restorer.open({ version: VERSION, filters });
    if (start) this.#restorer.open(start);
    const link = typeof start === 'string' ? start : undefined;
    const defaults = { version: VERSION, filters: readSaved(snapshot).filters ?? filters };
    this.#url = new UrlSync(this.changes.store, this.#restorer, defaults, link);
    if (url) this.#stopUrl = this.syncUrl(url === true ? {} : url);
  }

  /** Adds a visual to the dashboard, and starts its query. */
  register(options: VisualOptions): Visual {
    const visual = this.createVisual(options);
    visual.register();
    return visual;
  }

  /**
   * Makes a visual that does nothing until its `register` is called, as a render needs.
   * @internal
   */
  createVisual(options: VisualOptions): Visual {
    return new Member(this.#host, options).handle;
  }

  /** The registered visual with an id. */
  getVisual(id: string): Visual | undefined {
    return this.board.find(id)?.handle;
  }

  /** @internal Calls the listener when the visual with an id comes, goes or may have changed. */
  watchVisual(id: string, listener: () => void): () => void {
    return this.board.watch(id, listener);
  }

  /** Resolves when no change is waiting, no visual is loading and no tile is being fetched. */
  async idle(): Promise<void> {
    for (;;) {
      const loading = this.board.members.filter(({ view }) => view.state.status === 'loading');
      const { busy } = this.changes.queue;
      const work = [...loading.map(({ view }) => view.settled()), ...this.#prefetch.running];
      if (!busy && work.length === 0) return;
      await Promise.all(busy ? [busy, ...work] : work);
    }
  }

  /** Whether a brush or slider is being dragged, so that visuals should not animate. */
  isDragging(): boolean {
    return this.changes.store.getState().dragger !== undefined;
  }

  /** The filters, and whether there is anything to undo or redo. */
  readonly getState = (): ManagerState => {
    const state = this.changes.store.getState();
    return (this.#state = replaceEqualDeep(this.#state, {
      filters: state.filters,
      canUndo: undoTarget(state) !== undefined,
      canRedo: redoTarget(state) !== undefined,
      branch: this.board.branch,
    }));
  };

  /** Calls the listener when `getState` has something new. Returns a function to stop. */
  readonly subscribe = (listener: (state: ManagerState) => void): (() => void) => {
    let seen = this.getState();
    return this.changes.store.subscribe(
      guarded(() => seen !== this.getState() && listener((seen = this.getState()))),
    );
  };

  /** Listens to an event. Returns a function to stop. */
  on<Name extends EventName>(name: Name, listener: ManagerListener<Name>): () => void {
    return this.events.on(name, listener);
  }

  /** Sets a visual's rule, in the place of the one it had. */
  addRule(id: string, rule: Rule): void {
    this.board.setRule(id, rule);
  }

  /** The rule that a visual follows: the dashboard's, laid over its own `defaultRule`. */
  getRule(id: string): Rule {
    return this.board.ruleOf(id);
  }

  /** Returns a visual to the default behaviour. */
  removeRule(id: string): void {
    this.board.setRule(id, {});
  }

  /** Replaces the restrictions, for the changes from now on. */
  setRestrictions(restrictions: readonly Restriction[]): void {
    checkRestrictions(restrictions);
    this.changes.restrictions = restrictions;
  }

  /** Replaces the drill paths of all visuals. */
  drill(config: DrillConfig): void {
    this.board.setDrill(config);
  }

  /** Replaces the values that `contextValue` reads. Visuals are worked out again from the cache. */
  setContext(context: ManagerOptions['context']): void {
    this.board.setContext(context);
  }

  /** Switches the dashboard to a branch, or with none to `main`. Filters stay. */
  setBranch(branch: string | undefined): void {
    this.board.setBranch(branch);
    // The manager's subscribers listen to the store.
    this.changes.store.setState({});
  }

  /** Takes back the last step. A whole drag is one. */
  undo(): Promise<void> {
    return this.#travel('undo', undoTarget);
  }

  /** Makes the last undone step again. */
  redo(): Promise<void> {
    return this.#travel('redo', redoTarget);
  }

  /** The filters as versioned JSON, for `restore`. */
  getSnapshot(): Snapshot {
    return toSnapshot(this.changes.store.getState().filters);
  }

  /** The filters as text that needs no escaping in a URL, for `restore`. */
  getLink(): string {
    return toLink(this.getSnapshot());
  }

  /** Replaces the filters with those of a snapshot or link, and notifies of any it cannot use. */
  restore(saved: Snapshot | string): Promise<void> {
    return this.#restorer.restore(saved, { kind: 'step' });
  }

  /** Starts keeping the filters in the address bar, as the `url` option does. Returns how to stop. */
  syncUrl(options: UrlOptions = {}): () => void {
    return this.#url.start(options);
  }

  /** Unregisters every visual and lets go of the address bar. The engine stays as it is. */
  dispose(): void {
    this.#stopUrl?.();
    for (const { handle } of this.board.members) handle.unregister();
  }

  #travel(
    kind: 'undo' | 'redo',
    targetOf: (state: FilterState) => Filters | undefined,
  ): Promise<void> {
    return this.changes.queue.run(() => {
      const target = targetOf(this.changes.store.getState());
      return target && this.changes.commit(target, { kind });
    });
  }
}

/** Creates the interaction manager of one dashboard. */
export function createInteractionManager(options: ManagerOptions): InteractionManager {
  return new InteractionManager(options);
}
