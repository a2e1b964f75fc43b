import { queryKey, type Engine, type Query, type Result } from '@imkit/engine';
import { replaceEqualDeep } from '@tanstack/query-core';

import { createStore, type StoreApi } from 'zustand/vanilla';
import { guarded } from '../change/events';
import { NO_OPTIONS } from '../drill/resolve-drill';
import { isEqual } from '../plain-data';
import type { Route } from '../route/route-filters';
import { highlightOf, NO_HIGHLIGHT } from '../selection/highlight';
import { missingMembers } from '../selection/missing-members';
import { toError, type PendingSource } from '../sources';
import { Feed, type Outcome } from './feed';
import type { VisualState } from './visual';

/** Whether every property of one object is the very same in another. */
function isWithin<Whole extends object>(part: Partial<Whole>, whole: Whole): boolean {
  for (const key in part) if (part[key] !== whole[key]) return false;
  return true;
}

/** Writing out a query's key costs more than the rest of routing, so it comes last. */
function isSameQuery(a: Query, b: Query): boolean {
  if (!isEqual(a.filters, b.filters)) return false;
  const rest = { ...a, filters: b.filters };
  return (isWithin(rest, b) && isWithin(b, rest)) || queryKey(a) === queryKey(b);
}

const LOADING = { status: 'loading', error: undefined, message: undefined } as const;
const NO_RESULT = { result: undefined, staleResult: undefined };

/** The state of one visual, kept in step with the routes and results that it is given. */
export class View {
  /** The query behind the marks on screen, which lags behind the state's while that one loads. */
  shown: Query | undefined;
  /** Whether queries are put off. */
  isPaused = false;
  /** The last wait for a source's description. */
  describing: Promise<unknown> | undefined;
  readonly #engine: Engine;
  readonly #store: StoreApi<VisualState>;
  readonly #feed: Feed;
  /** The query that the visual shows or is getting, or why it has none. A repeat does nothing. */
  #goal: Query | string | undefined;
  #route: Route | undefined;
  /** The last result of the route's own query, and the selected members that it lacks. */
  #cut: { result: Result; missing: Query['keep'] } | undefined;
  #waiting: (() => void)[] = [];

  constructor(engine: Engine, query: Query) {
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
    this.#feed = new Feed(
      engine,
      (outcome, isLatest) => {
        if (isLatest || outcome.result)
          this.#set({ ...this.#take(outcome), ...(!isLatest && LOADING) });
      },
      (query, result) => this.#withMissing(query, result),
    );
  }

  get state(): VisualState {
    return this.#store.getState();
  }

  subscribe(listener: (state: VisualState) => void): () => void {
    return this.#store.subscribe(guarded(listener));
  }

  /** Resolves when the visual is no longer loading, or has stopped. */
  settled(): Promise<void> {
    if (this.state.status !== 'loading') return Promise.resolve();
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Shows a route. Returns whether that changed what the visual must load. */
  show(route: Route, patient: boolean): boolean {
    const { query, message, drilled } = route;
    const { state } = this;

    const isNew = this.#aim(message === undefined ? query : `blocked: ${message}`);
    this.#route = route;
    if (isNew) this.#cut = undefined;
    const selection = replaceEqualDeep(
      state.selection,
      route.client.map(({ stored }) => stored),
    );
    const hasSameMarks = (['source', 'groupBy', 'pivotBy'] as const).every((key) =>
      isEqual(state.query[key], query[key]),
    );
    const isSameHighlight = selection === state.selection && (hasSameMarks || !isNew);
    const cut = selection === state.selection ? undefined : this.#cut;
    const lacksOthers =
      cut !== undefined && !isEqual(cut.missing, missingMembers(route, cut.result));
    this.#set({
      selection,
      ...(!isSameHighlight && highlightOf(route, this.#engine.calendar)),
      options: replaceEqualDeep(state.options, drilled.options),
      drill: replaceEqualDeep(state.drill, drilled.state),
      ...(isNew && { query }),
      ...((isNew || lacksOthers) && this.#load(route, patient)),
    });
    return isNew || lacksOthers;
  }

  /** Waits for a source to be described, and then calls `resume`. */
  describe({ source, message: goal }: PendingSource, resume: () => void): void {
    if (!this.#aim(goal)) return;
    this.#feed.stop();
    this.#set(this.#pending());
    this.describing = this.#engine.describe(source).then(
      () => this.#goal === goal && resume(),
      (error: unknown) => this.#goal === goal && this.#set(this.#failure(error)),
    );
  }

  /** Shows an error. Returns whether it is a new one. */
  fail(error: unknown): boolean {
    if (!this.#aim(`failed: ${toError(error).message}`)) return false;
    this.#feed.stop();
    this.#set(this.#failure(error));
    return true;
  }

  /** Drops whatever is on its way, so that the next route loads afresh. */
  stop(): void {
    this.#goal = undefined;
    this.#feed.stop();
  }

  /** Takes the result off the screen, where it would otherwise stay until the next one. */
  clear(): void {
    this.shown = undefined;
    this.#set({ ...this.#pending(), ...NO_RESULT });
  }

  /** Gives up the running query, and puts off those to come. */
  pause(): void {
    this.isPaused = true;
    this.#feed.stop();
    if (this.state.status === 'loading') this.#set(this.#pending());
  }

  /** Ends a pause, and calls `reload` if a query was put off. */
  resume(reload: () => void): void {
    this.isPaused = false;
    if (this.state.status === 'paused') reload();
    // A visual that has yet to join, or waits for the first filters, has not started to load.
    if (this.state.status === 'paused') this.#set(LOADING);
  }

  /** Lets go of those who wait for the visual. */
  release(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }

  #aim(goal: Query | string): boolean {
    const old = this.#goal;
    const isNew =
      typeof goal === 'object' && typeof old === 'object' ? !isSameQuery(old, goal) : goal !== old;
    this.#goal = goal;
    return isNew;
  }

  #load({ query, message }: Route, patient: boolean): Partial<VisualState> {
    if (message === undefined) {
      const outcome = this.isPaused ? undefined : this.#feed.load(query, patient);
      return outcome ? this.#take(outcome) : this.#pending();
    }
    this.#feed.stop();
    this.shown = undefined;
    return { ...NO_RESULT, status: 'blocked', message, error: undefined };
  }

  /** The state until the next result. A pause may last, so the old one must not pass for it. */
  #pending(): Partial<VisualState> {
    if (!this.isPaused) return LOADING;
    const { result, staleResult = result } = this.state;
    this.shown = undefined;
    return { ...LOADING, status: 'paused', result: undefined, staleResult };
  }

  /** A selected member must not vanish behind a limit, so it is then asked for by name. */
  #withMissing(query: Query, result: Result): Query | undefined {
    const missing = this.#route && missingMembers(this.#route, result);
    this.#cut = { result, missing };
    if (!missing) return undefined;
    const keep = { ...query.keep };
    for (const [name, members] of Object.entries(missing))
      keep[name] = [...(keep[name] ?? []), ...members];
    return { ...query, keep };
  }

  #take({ query, result, error }: Outcome): Partial<VisualState> {
    this.shown = result && query;
    return { ...NO_RESULT, status: result ? 'ready' : 'error', result, error, message: undefined };
  }

  #failure(error: unknown): Partial<VisualState> {
    return this.#take({ query: this.state.query, error: toError(error) });
  }

  #set(changes: Partial<VisualState>): void {
    if (!isWithin(changes, this.state)) this.#store.setState(changes);
    if (this.state.status !== 'loading') this.release();
  }
}
