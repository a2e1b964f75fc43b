import { queryKey, type Engine, type Query, type Result } from '@imkit/engine';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { safeListener } from '../change/events';
import { NO_OPTIONS } from '../drill/resolve-drill';
import { isEqual } from '../plain-data';
import { replaceEqualDeep } from '../replace-equal-deep';
import type { Route } from '../route/route-filters';
import { highlightOf, NO_HIGHLIGHT } from '../selection/highlight';
import { missingMembers } from '../selection/missing-members';
import { toError, type PendingSourceError } from '../source-resolver';
import type { DragPace } from './drag-pace';
import { QueryRunner, type QueryOutcome } from './query-runner';
import { Recomputer } from './recomputer';
import type { LoadScheduler } from './visual';
import type { VisualState } from './visual-state';

/** Whether every property of `part` is identical (`===`) in `whole`. */
function isShallowSubset<Whole extends object>(part: Partial<Whole>, whole: Whole): boolean {
  for (const key in part) if (part[key] !== whole[key]) return false;
  return true;
}

/** Serializing a query's key costs more than the rest of routing, so cheaper checks come first. */
function isSameQuery(a: Query, b: Query): boolean {
  if (!isEqual(a.filters, b.filters)) return false;
  const rest = { ...a, filters: b.filters };
  return (isShallowSubset(rest, b) && isShallowSubset(b, rest)) || queryKey(a) === queryKey(b);
}

/** A step of a drag, or its end. Neither aborts a running query, and a step may be postponed. */
export type DragPhase = 'drag' | 'release';

const LOADING = {
  status: 'loading',
  error: undefined,
  message: undefined,
  isBehind: undefined,
} as const;
const BEHIND = { ...LOADING, isBehind: true } as const;
const NO_RESULT = { result: undefined, staleResult: undefined, isBehind: undefined };

/** Holds one visual's `VisualState`, and updates it from routes and query results. */
export class ViewModel {
  /** The query of the result on screen. It lags behind `state.query` while that one loads. */
  displayedQuery: Query | undefined;
  /** Whether queries are deferred until `resume`. */
  isPaused = false;
  /** The latest request for a source's description. */
  pendingDescription: Promise<unknown> | undefined;
  scheduler: LoadScheduler | undefined;
  readonly #engine: Engine;
  readonly #store: StoreApi<VisualState>;
  readonly #runner: QueryRunner;
  readonly #recomputer: Recomputer;
  /** Whether functions have changed since the loading query started. */
  #hasNewFunctions = false;
  /**
   * The query being shown or loaded, or a string that says why there is none. Setting the same
   * target again does nothing.
   */
  #target: Query | string | undefined;
  #route: Route | undefined;
  /** The last result of the route's own query, and the selected members missing from it. */
  #lastLoaded: { result: Result; missing: Query['keep'] } | undefined;
  #waiters: (() => void)[] = [];

  constructor(engine: Engine, query: Query, pace: DragPace) {
    this.#engine = engine;
    this.#store = createStore<VisualState>(() => ({
      ...LOADING,
      ...NO_HIGHLIGHT,
      selection: [],
      query,
      result: undefined,
      staleResult: undefined,
      options: NO_OPTIONS,
      drill: undefined,
    }));
    const followUp = this.#withMissingMembers.bind(this);
    this.#runner = new QueryRunner(
      engine,
      pace,
      (outcome, isLatest) => {
        const { isBehind } = this.state;
        if (isLatest && !isBehind) this.#set(this.#outcomeState(outcome));
        else if (outcome.result)
          this.#set({ ...this.#outcomeState(outcome), ...LOADING, isBehind });
        if (this.#hasNewFunctions) this.recompute();
      },
      followUp,
    );
    this.#recomputer = new Recomputer(engine, pace, followUp, (outcome) =>
      this.#set({ ...this.#displayState(outcome), query: this.#route?.query ?? outcome.query }),
    );
  }

  /** Resolves when `recompute` has its result. It is undefined if that is not waiting. */
  get recomputing(): Promise<void> | undefined {
    return this.#recomputer.running;
  }

  get state(): VisualState {
    return this.#store.getState();
  }

  subscribe(listener: (state: VisualState) => void): () => void {
    return this.#store.subscribe(safeListener(listener));
  }

  /** Resolves when the visual is no longer loading, or has stopped. */
  whenSettled(): Promise<void> {
    if (this.state.status !== 'loading') return Promise.resolve();
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /** Updates the state from a route. Returns whether the visual has something new to load. */
  applyRoute(route: Route, phase: DragPhase | undefined): boolean {
    const { query, blockedMessage, drilled } = route;
    const { state } = this;

    const previous = this.#target;
    const isNew = this.#setTarget(
      blockedMessage === undefined ? query : `blocked: ${blockedMessage}`,
    );
    this.#route = route;
    if (isNew) this.#lastLoaded = undefined;
    const selection = replaceEqualDeep(
      state.selection,
      route.client.map(({ stored }) => stored),
    );
    const hasSameMarks = (['source', 'groupBy', 'pivotBy'] as const).every((key) =>
      isEqual(state.query[key], query[key]),
    );
    const isSameHighlight = selection === state.selection && (hasSameMarks || !isNew);
    const lastLoaded = selection === state.selection ? undefined : this.#lastLoaded;
    const hasMissingChanged =
      lastLoaded !== undefined &&
      !isEqual(lastLoaded.missing, missingMembers(route, lastLoaded.result));
    this.#set({
      selection,
      ...(!isSameHighlight && highlightOf(route, this.#engine.calendar)),
      options: replaceEqualDeep(state.options, drilled.options),
      drill: replaceEqualDeep(state.drill, drilled.state),
      ...(isNew && { query }),
      ...((isNew || hasMissingChanged) && this.#load(route, phase)),
    });
    if (isNew || hasMissingChanged) return true;
    if (!isEqual(previous, this.#target)) {
      this.checkFunctions();
      this.recompute();
    }
    return false;
  }

  /** Follows new functions in the query or its source. Equal values leave the state as it is. */
  recompute(): void {
    const query = this.#target;
    const { status } = this.state;
    this.#hasNewFunctions = status === 'loading';
    if (typeof query !== 'object' || status === 'loading' || status === 'paused') return;
    if (!this.#recomputer.run(query) && this.isPaused) this.#set(this.#pendingState());
  }

  /** Checks the functions of the shown result for a loop, before new ones replace them. */
  checkFunctions(): void {
    this.#recomputer.checkFunctions();
  }

  /** Waits for a source to be described, and then calls `resume`. */
  waitForSource({ source, message: target }: PendingSourceError, resume: () => void): void {
    if (!this.#setTarget(target)) return;
    this.#runner.stop();
    this.#set(this.#pendingState());
    this.pendingDescription = this.#engine.describe(source).then(
      () => this.#target === target && resume(),
      (error: unknown) => this.#target === target && this.#set(this.#errorState(error)),
    );
  }

  /** Shows an error. Returns whether it is a new one. */
  fail(error: unknown): boolean {
    if (!this.#setTarget(`failed: ${toError(error).message}`)) return false;
    this.#runner.stop();
    this.#set(this.#errorState(error));
    return true;
  }

  /** Aborts the running query and resets the target, so that the next route loads again. */
  stop(): void {
    this.#target = undefined;
    this.#recomputer.reset();
    this.#runner.stop();
  }

  /** Removes the result, which would otherwise stay on screen until the next one arrives. */
  clear(): void {
    this.displayedQuery = undefined;
    this.#set({ ...this.#pendingState(), ...NO_RESULT });
  }

  /** Aborts the running query, and defers later ones. */
  pause(): void {
    this.isPaused = true;
    this.#runner.stop();
    if (this.state.status === 'loading' || this.recomputing) this.#set(this.#pendingState());
  }

  /** Ends a pause, and calls `reload` if a query was deferred. */
  resume(reload: () => void): void {
    this.isPaused = false;
    if (this.state.status === 'paused') reload();
    // `reload` does nothing for a visual that is not registered or is waiting for the initial
    // filters.
    if (this.state.status === 'paused') this.#set(LOADING);
  }

  /** Resolves the pending promises of `whenSettled`. */
  resolveWaiters(): void {
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  #setTarget(target: Query | string): boolean {
    const old = this.#target;
    const isNew =
      typeof target === 'object' && typeof old === 'object'
        ? !isSameQuery(old, target)
        : target !== old;
    this.#target = target;
    if (isNew) this.#recomputer.reset();
    return isNew;
  }

  #load({ query, blockedMessage }: Route, phase: DragPhase | undefined): Partial<VisualState> {
    if (blockedMessage === undefined) {
      if (this.isPaused) return this.#pendingState();
      if (phase === 'drag' && this.scheduler?.(this.#catchUp)) return BEHIND;
      return this.#run(query, phase !== undefined);
    }
    this.#runner.stop();
    this.displayedQuery = undefined;
    return { ...NO_RESULT, status: 'blocked', message: blockedMessage, error: undefined };
  }

  #run(query: Query, keepRunning: boolean): Partial<VisualState> {
    this.#hasNewFunctions = false;
    this.#recomputer.reset();
    const outcome = this.#runner.load(query, keepRunning);
    return outcome ? this.#outcomeState(outcome) : LOADING;
  }

  /** Runs the postponed query, unless the visual has loaded, paused or stopped in the meantime. */
  readonly #catchUp = (): void => {
    const query = this.#target;
    if (this.state.isBehind && typeof query === 'object') this.#set(this.#run(query, true));
  };

  /**
   * The state while a result is pending. A pause can be long, so the old result moves to
   * `staleResult`, where it cannot be mistaken for a current one.
   */
  #pendingState(): Partial<VisualState> {
    this.#recomputer.reset();
    if (!this.isPaused) return LOADING;
    const { result, staleResult = result } = this.state;
    this.displayedQuery = undefined;
    return { ...LOADING, status: 'paused', result: undefined, staleResult };
  }

  /** If a limit cut selected members from the result, returns a query that lists them in `keep`. */
  #withMissingMembers(query: Query, result: Result): Query | undefined {
    const missing = this.#route && missingMembers(this.#route, result);
    this.#lastLoaded = { result, missing };
    if (!missing) return undefined;
    const keep = { ...query.keep };
    for (const [name, members] of Object.entries(missing))
      keep[name] = [...(keep[name] ?? []), ...members];
    return { ...query, keep };
  }

  #outcomeState(outcome: QueryOutcome): Partial<VisualState> {
    this.#recomputer.reset(outcome);
    return this.#displayState(outcome);
  }

  #displayState({ query, result, error }: QueryOutcome): Partial<VisualState> {
    this.displayedQuery = result && query;
    return { ...NO_RESULT, status: result ? 'ready' : 'error', result, error, message: undefined };
  }

  #errorState(error: unknown): Partial<VisualState> {
    return this.#outcomeState({ query: this.state.query, error: toError(error) });
  }

  #set(changes: Partial<VisualState>): void {
    if (!isShallowSubset(changes, this.state)) this.#store.setState(changes);
    if (this.state.status !== 'loading') this.resolveWaiters();
  }
}
