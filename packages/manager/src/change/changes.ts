import { isTextMatch, type Engine } from '@imkit/engine';
import { enabled, type Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';
import { restrict } from '../rules/restrict';
import type { Restriction } from '../rules/restriction';
import type { Sources } from '../sources';
import type { Board } from '../visual/board';
import type { Effect, Member } from '../visual/member';
import { diffFilters, type Diff } from './diff-filters';
import type { Events, FilterNotice } from './events';
import { advance, createFilterStore, type Mode } from './filter-state';
import { Queue } from './queue';

/** Proposes the next filters. */
export type Edit = (filters: Filters, sources: Sources) => Filters;

const STEP: Mode = { kind: 'step' };

/** The one way in which filters change: restrictions, a chance to stop, the store, the visuals. */
export class Changes {
  readonly store = createFilterStore();
  readonly queue: Queue;
  restrictions: readonly Restriction[] = [];
  readonly #board: Board;
  readonly #events: Events;
  /** The visuals whose `filter:viz-finish` is still to come. */
  readonly #unfinished = new Set<Member>();
  #latest: Promise<void> = Promise.resolve();
  #isStopped = false;

  constructor(engine: Engine, board: Board, events: Events) {
    this.queue = new Queue(engine);
    this.#board = board;
    this.#events = events;
  }

  /** Makes a change in its turn. Resolves when the affected visuals have their data. */
  make(edit: Edit, mode = STEP): Promise<void> {
    return this.queue.run((sources) => {
      const proposed = edit(this.store.getState().filters, sources);
      const problems = proposed.flatMap((filter): FilterNotice | [] => {
        const message = sources.whyUnfilterable(filter);
        return message === undefined ? [] : { reason: 'invalid', message, filter };
      });
      const usable = proposed.filter(
        (filter) => !problems.some((problem) => problem.filter === filter),
      );
      return this.commit(usable, mode, problems);
    });
  }

  /** What the restrictions would leave of some filters. */
  allowed(proposed: Filters): Filters {
    return restrict(this.store.getState().filters, proposed, this.restrictions).filters;
  }

  /** Stops the change that listeners are being asked about. */
  stop(): void {
    this.#isStopped = true;
  }

  /** Makes a change now. Only a task of the queue may call this. */
  commit(proposed: Filters, mode: Mode, problems: readonly FilterNotice[] = []): Promise<void> {
    const state = this.store.getState();
    const { filters, notices } = restrict(state.filters, proposed, this.restrictions);
    const diff = diffFilters(state.filters, filters);
    const endsDrag = mode.kind === 'release' && state.dragger !== undefined;
    if (!this.#isApproved(diff, mode)) {
      return endsDrag ? this.commit(state.filters, mode) : Promise.resolve();
    }
    mode.onApproved?.();
    const isSame = isEqual(state.filters, filters);
    const isBehind = mode.kind !== 'debounce' && state.applied !== state.filters;
    if (!isSame || endsDrag || isBehind || mode.kind === 'undo' || mode.kind === 'redo') {
      this.store.setState(advance(state, isSame ? state.filters : filters, mode), true);
      this.#latest = this.#spread(diff, mode, isBehind && mode.kind === 'apply');
    }
    for (const notice of [...problems, ...notices]) this.#events.emit('notification', notice);
    // A repeated filter changes nothing, but its data may still be on the way.
    return this.#latest;
  }

  #isApproved({ added, deleted }: Diff, { kind }: Mode): boolean {
    this.#isStopped = false;
    if (deleted.length > 0 && kind !== 'debounce') {
      this.#events.emit('filter:before-remove', { filters: deleted });
    }
    if (added.length > 0 && !this.#isStopped) {
      this.#events.emit('filter:before-add', { filters: added });
    }
    return !this.#isStopped;
  }

  async #spread(
    { added, deleted, disabled }: Diff,
    { kind }: Mode,
    catchesUp: boolean,
  ): Promise<void> {
    const events = this.#events;
    const effects = new Map<Member, Effect>();
    for (const member of kind === 'debounce' ? [] : this.#board.members) {
      const effect = member.refresh(kind === 'drag' || kind === 'release');
      if (effect && !member.view.isPaused) effects.set(member, effect);
    }
    const affected = [...effects.keys()].filter(
      (member) =>
        effects.get(member) !== 'undecided' && this.#board.ruleOf(member.id).receive !== false,
    );
    const removed = [...deleted, ...disabled];
    const made = {
      filters: enabled(this.store.getState().filters),
      affectedVisuals: affected.map(({ handle }) => handle),
    };
    if (removed.length > 0) events.emit('filter:removed', { ...made, removed });
    if (added.length > 0 || catchesUp) events.emit('filter:added', made);
    for (const filter of [...removed, ...added]) {
      const text = added.includes(filter) ? String(filter.values[0]) : '';
      if (isTextMatch(filter.operation)) events.emit('filter:text', { filter, text });
    }

    for (const member of affected) this.#unfinished.add(member);
    const loading = [];
    for (const [member, effect] of effects) {
      const finish = (): void => this.#finish(member, effect === 'query');
      if (member.view.state.status !== 'loading') finish();
      else loading.push(member.view.settled().then(finish));
    }
    await Promise.all(loading);
  }

  /** A visual that further changes overtake finishes once, with the data of the last. */
  #finish(member: Member, queried: boolean): void {
    const { status, result, error } = member.view.state;
    if (status === 'loading' && member.isRegistered) return;
    if (!this.#unfinished.delete(member) || !member.isRegistered) return;
    this.#events.emit('filter:viz-finish', {
      element: member.id,
      visualization: member.handle,
      data: error ?? result,
      executed: queried && (status === 'ready' || status === 'error'),
      error: error !== undefined,
    });
  }
}
