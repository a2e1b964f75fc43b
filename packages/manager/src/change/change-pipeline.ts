import { isTextMatch, type Engine } from '@imkit/engine';
import { staleFilters } from '../drill/stale-filters';
import { enabled, replaces, reuseUnchanged, type Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';
import { restrict, type RestrictResult } from '../rules/restrict';
import type { Restriction } from '../rules/restriction';
import { SourceResolver } from '../source-resolver';
import type { VisualRegistry } from '../visual/visual-registry';
import type { RefreshEffect, VisualController } from '../visual/visual-controller';
import { diffFilters, type FilterDiff } from './diff-filters';
import type { EventEmitter, FilterNotice } from './events';
import { nextState, createFilterStore, type ChangeMode, type FilterHistory } from './filter-store';
import { ChangeQueue } from './change-queue';

/** The filters that a change would leave. */
export interface Proposal {
  readonly filters: Filters;
  /** The filters that the change asks for. They stay even if a drill level above them changes. */
  readonly requested: Filters;
}

/** Computes the proposed filters from the current ones. */
export type FiltersUpdater = (filters: Filters, sources: SourceResolver) => Filters | Proposal;

/** A change that is its own undo step. */
const STEP: ChangeMode = { kind: 'step' };

/**
 * Runs each filter change through the same steps: apply the restrictions, drop what is stale on a
 * drill path, let listeners cancel, update the store, and refresh the visuals.
 */
export class ChangePipeline {
  readonly store = createFilterStore();
  readonly queue: ChangeQueue;
  restrictions: readonly Restriction[] = [];
  readonly #registry: VisualRegistry;
  readonly #events: EventEmitter;
  readonly #sources: SourceResolver;
  /** The visuals whose `filter:viz-finish` is still to come. */
  readonly #unfinished = new Set<VisualController>();
  #lastPropagation: Promise<void> = Promise.resolve();
  #isCancelled = false;

  constructor(engine: Engine, registry: VisualRegistry, events: EventEmitter) {
    this.queue = new ChangeQueue(engine);
    this.#registry = registry;
    this.#events = events;
    this.#sources = new SourceResolver(engine);
  }

  /** Queues a change. Resolves when the affected visuals have their data. */
  submit(edit: FiltersUpdater, mode = STEP): Promise<void> {
    return this.queue.run((sources) => {
      const edited = edit(this.store.getState().filters, sources);
      const { filters: proposed, requested } =
        'requested' in edited ? edited : { filters: edited, requested: [] };
      const problems = proposed.flatMap((filter): FilterNotice | [] => {
        const message = sources.whyUnfilterable(filter);
        return message === undefined ? [] : { reason: 'invalid', message, filter };
      });
      const usable = proposed.filter(
        (filter) => !problems.some((problem) => problem.filter === filter),
      );
      return this.#apply(this.resolve({ filters: usable, requested }), mode, problems);
    });
  }

  /** Returns the filters that a proposal would lead to, and changes nothing. */
  resolve({ filters: proposed, requested }: Proposal): RestrictResult {
    const current = this.store.getState().filters;
    let { filters, notices } = this.#restrict(proposed);
    // A dropped filter can be high on another path, so this repeats. A restriction can put one
    // back, so each is tried once.
    for (let kept = requested; ;) {
      const stale = staleFilters(current, filters, this.#registry, this.#sources).filter(
        (filter) => !kept.some((each) => replaces(each, filter)),
      );
      if (stale.length === 0) return { filters, notices };
      kept = [...kept, ...stale];
      const allowed = this.#restrict(filters.filter((filter) => !stale.includes(filter)));
      filters = allowed.filters;
      notices = [...notices, ...allowed.notices];
    }
  }

  /** Cancels the change whose `filter:before-*` event is being emitted. */
  cancel(): void {
    this.#isCancelled = true;
  }

  /** Replaces all the filters immediately, as undo does. Call it only from a task of the queue. */
  commit(saved: Filters, mode: ChangeMode, problems: readonly FilterNotice[] = []): Promise<void> {
    return this.#apply(this.#restrict(saved), mode, problems);
  }

  /**
   * Sets the filters and their history for the app that owns them, which no restriction or listener
   * can refuse. Call it only from a task of the queue.
   */
  impose(history: FilterHistory | undefined, notices: readonly FilterNotice[]): void {
    this.#events.bufferNotices(notices);
    if (!history) return;
    const { settled, past, future } = history;
    const state = this.store.getState();
    this.store.setState({ ...nextState(state, settled, STEP), settled, past, future }, true);
    this.#lastPropagation = this.#propagate(diffFilters(state.filters, settled), STEP, false);
  }

  #restrict(proposed: Filters): RestrictResult {
    const { filters } = this.store.getState();
    return restrict(filters, reuseUnchanged(filters, proposed), this.restrictions, this.#sources);
  }

  #apply(
    { filters, notices }: RestrictResult,
    mode: ChangeMode,
    problems: readonly FilterNotice[],
  ): Promise<void> {
    const state = this.store.getState();
    const diff = diffFilters(state.filters, filters);
    const endsDrag = mode.kind === 'release' && state.draggedVisualId !== undefined;
    if (!this.#emitBeforeEvents(diff, mode)) {
      // A cancelled release must still end the drag, with the filters unchanged.
      return endsDrag ? this.commit(state.filters, mode) : Promise.resolve();
    }
    mode.onApproved?.();
    const isSame = isEqual(state.filters, filters);
    // Debounced filters are stored, but not yet sent to visuals.
    const hasUnapplied = mode.kind !== 'debounce' && state.applied !== state.filters;
    if (!isSame || endsDrag || hasUnapplied || mode.kind === 'undo' || mode.kind === 'redo') {
      this.store.setState(nextState(state, isSame ? state.filters : filters, mode), true);
      this.#lastPropagation = this.#propagate(diff, mode, hasUnapplied && mode.kind === 'apply');
    }
    for (const notice of [...problems, ...notices]) this.#events.emit('notification', notice);
    // A repeated filter changes nothing, but the previous change's data may still be loading.
    return this.#lastPropagation;
  }

  #emitBeforeEvents({ added, deleted }: FilterDiff, { kind }: ChangeMode): boolean {
    this.#isCancelled = false;
    if (deleted.length > 0 && kind !== 'debounce') {
      this.#events.emit('filter:before-remove', { filters: deleted });
    }
    if (added.length > 0 && !this.#isCancelled) {
      this.#events.emit('filter:before-add', { filters: added });
    }
    return !this.#isCancelled;
  }

  async #propagate(
    { added, deleted, disabled }: FilterDiff,
    { kind }: ChangeMode,
    appliesDebounced: boolean,
  ): Promise<void> {
    const events = this.#events;
    const effects = new Map<VisualController, RefreshEffect>();
    const phase = kind === 'drag' || kind === 'release' ? kind : undefined;
    for (const controller of kind === 'debounce' ? [] : this.#registry.controllers) {
      const effect = controller.refresh(phase);
      if (effect && !controller.viewModel.isPaused) effects.set(controller, effect);
    }
    const affected = [...effects.keys()].filter(
      (controller) =>
        effects.get(controller) !== 'pending' &&
        !controller.options.follows &&
        this.#registry.ruleOf(controller.id).receive !== false,
    );
    const removed = [...deleted, ...disabled];
    const payload = {
      filters: enabled(this.store.getState().filters),
      affectedVisuals: affected.map(({ handle }) => handle),
    };
    if (removed.length > 0) events.emit('filter:removed', { ...payload, removed });
    if (added.length > 0 || appliesDebounced) events.emit('filter:added', payload);
    for (const filter of [...removed, ...added]) {
      const text = added.includes(filter) ? String(filter.values[0]) : '';
      if (isTextMatch(filter.operation)) events.emit('filter:text', { filter, text });
    }

    for (const controller of affected) this.#unfinished.add(controller);
    const loading = [];
    for (const [controller, effect] of effects) {
      const finish = (): void => this.#finish(controller, effect === 'query');
      if (controller.viewModel.state.status !== 'loading') finish();
      else loading.push(controller.viewModel.whenSettled().then(finish));
    }
    // A visual that is behind on an earlier step of a drag is not current either.
    for (const { viewModel } of this.#registry.controllers) {
      if (viewModel.state.isBehind) loading.push(viewModel.whenSettled());
    }
    await Promise.all(loading);
  }

  /**
   * Emits `filter:viz-finish`. If changes overlap, a visual emits it once, with the latest data.
   */
  #finish(controller: VisualController, queried: boolean): void {
    const { status, result, error } = controller.viewModel.state;
    if (status === 'loading' && controller.isRegistered) return;
    if (!this.#unfinished.delete(controller) || !controller.isRegistered) return;
    this.#events.emit('filter:viz-finish', {
      element: controller.id,
      visualization: controller.handle,
      data: error ?? result,
      executed: queried && (status === 'ready' || status === 'error'),
      error: error !== undefined,
    });
  }
}
