import { checkKeys, ImkitError, queryKey, sourcesOf, quote, type Engine } from '@imkit/engine';
import { replaceEqualDeep } from '@tanstack/query-core';
import type { FilterStore } from '../change/filter-state';
import { enabled, upsert, type Filters, type StoredFilter } from '../filter/stored-filter';
import { isEqual, isRecord } from '../plain-data';
import { routeFilters, type Route, type Scene } from '../route/route-filters';
import { checkRule, type FilterConditions, type Rule } from '../rules/rule';
import { PendingSource, Sources, type SourceReader } from '../sources';
import type { Board } from './board';
import { View } from './view';
import type { Visual, VisualActions, VisualOptions } from './visual';

/** What a change of filters did to a visual: a new query, or a client filter that its rule chose. */
export type Effect = 'query' | 'client' | 'undecided' | undefined;

/** What a visual is part of. */
export interface Host {
  readonly engine: Engine;
  readonly store: FilterStore;
  readonly board: Board;
  actionsOf(member: Member): VisualActions;
  /** Ends what a departing visual had under way. */
  part(member: Member): void;
}

const OPTION_KEYS = [
  'id',
  'query',
  'staticFilters',
  'onlyWithFilters',
  'onlyWithFiltersMsg',
  'defaultRule',
];

/** A visual as the manager sees it. Users hold its `handle`. */
export class Member {
  readonly id: string;
  readonly view: View;
  readonly handle: Visual;
  /** What the filters last made of the visual. */
  route: Route | undefined;
  readonly #host: Host;
  readonly #sources: SourceReader;
  readonly #read = new Set<string>();
  #options: VisualOptions;
  #ignored: Filters = [];
  #isCatchingUp = false;

  constructor(host: Host, options: VisualOptions) {
    checkOptions(options);
    const { engine, board } = host;
    const sources = new Sources(engine);
    this.id = options.id;
    this.#host = host;
    this.#options = options;
    this.#sources = {
      calendar: engine.calendar,
      locale: engine.locale,
      get: (of) => {
        for (const name of typeof of === 'string' ? [of] : sourcesOf(of)) this.#read.add(name);
        return sources.get(of);
      },
    };
    this.view = new View(engine, options.query);
    this.view.subscribe(() => board.touch(this.id));
    this.handle = {
      ...host.actionsOf(this),
      id: this.id,
      getState: () => this.view.state,
      subscribe: (listener) => this.view.subscribe(listener),
      getIgnoredFilters: () => this.#findIgnored(),
      update: (next) => this.#update({ ...next, id: this.id }),
      pause: () => this.view.pause(),
      resume: () => this.view.resume(() => this.reload()),
      register: () => this.#register(),
      unregister: () => this.#unregister(),
    };
  }

  get isRegistered(): boolean {
    return this.#host.board.find(this.id) === this;
  }

  get defaultRule(): Rule | undefined {
    return this.#options.defaultRule;
  }

  /** Whether the visual has used a source. */
  reads(source: string): boolean {
    return this.#read.has(source);
  }

  /** What some filters would make of the visual. */
  plan({ filters, settled, dragger }: Scene): Route {
    const { board } = this.#host;
    const rule = board.ruleOf(this.id);
    const { filterConditions } = rule;
    const conditions =
      filterConditions &&
      ((filter: StoredFilter) => this.#checkConditions(filterConditions(filter, this.handle)));
    const { context, branch } = board;
    const recipient = {
      rule,
      conditions,
      context,
      branch,
      paths: board.pathsOf(this.id),
      ...this.#options,
    };
    if (rule.remove !== false) {
      return routeFilters(recipient, { filters, settled, dragger }, this.#sources);
    }
    const received: Filters = this.route?.server.map(({ stored }) => stored) ?? [];
    const keeping = (list: Filters): Filters => enabled(list).reduce(upsert, received);
    const scene = { filters: keeping(filters), settled: keeping(settled), dragger };
    return routeFilters(recipient, scene, this.#sources);
  }

  /** Brings the visual up to date with the filters. `patient` lets a running query finish. */
  refresh(patient = false): Effect {
    const { store, board } = this.#host;
    const { applied, settled, dragger, opening } = store.getState();
    if (opening > 0 || !this.isRegistered) return undefined;
    const { selection } = this.view.state;
    try {
      this.route = this.plan({ filters: applied, settled, dragger });
      if (this.view.show(this.route, patient)) return 'query';
      const isByConditions = board.ruleOf(this.id).filterConditions !== undefined;
      return isByConditions && selection !== this.view.state.selection ? 'client' : undefined;
    } catch (error) {
      if (!(error instanceof PendingSource)) return this.view.fail(error) ? 'query' : undefined;
      this.view.describe(error, () => this.refresh());
      return 'undecided';
    } finally {
      board.touch(this.id);
    }
  }

  /** Resolves when the visual has a route, or can get none. */
  async routed(): Promise<void> {
    const { view } = this;
    if (!this.route) await view.settled();
    // A paused visual counts as settled while its sources are still being described.
    for (let seen; !this.route && seen !== view.describing;) await (seen = view.describing);
  }

  /** Loads again, although the query is the same. */
  reload(): void {
    this.view.stop();
    this.refresh();
  }

  /**
   * Loads again if a commit has outdated the result. A running query finishes first, as a steady
   * stream of commits would otherwise abort every one.
   */
  async catchUp(): Promise<void> {
    if (this.#isCatchingUp) return;
    this.#isCatchingUp = true;
    if (this.view.state.status === 'loading') await this.view.settled();
    this.#isCatchingUp = false;
    const { result } = this.view.state;
    if (!result || this.#host.engine.isOutdated(result)) this.reload();
  }

  #register(): void {
    if (this.isRegistered) return;
    this.#host.board.add(this);
    this.refresh();
  }

  #unregister(): void {
    if (!this.isRegistered) return;
    const { board } = this.#host;
    board.remove(this.id);
    board.touch(this.id);
    // StrictMode leaves and rejoins in one go, which should not cost a second query.
    queueMicrotask(() => {
      if (this.isRegistered) return;
      this.view.stop();
      this.view.release();
      this.#host.part(this);
    });
  }

  #update(options: VisualOptions): void {
    checkOptions(options);
    const [before, after] = [this.#options, options].map((each) => [
      queryKey(each.query),
      each.staticFilters,
      each.onlyWithFilters,
      each.onlyWithFiltersMsg,
      each.defaultRule,
    ]);
    if (isEqual(before, after)) return;
    this.#options = options;
    this.refresh();
  }

  #findIgnored(): Filters {
    const { route } = this;
    const reached = route && [...route.server, ...route.client].map(({ stored }) => stored.id);
    const applied = enabled(this.#host.store.getState().applied);
    const ignored = reached ? applied.filter(({ id }) => !reached.includes(id)) : [];
    return (this.#ignored = replaceEqualDeep(this.#ignored, ignored));
  }

  #checkConditions(conditions: FilterConditions): FilterConditions {
    if (isRecord(conditions)) return conditions;
    const message = `filterConditions of visual ${quote(this.id)} returned ${quote(conditions)}. Return { execute, client }.`;
    throw new ImkitError('INVALID_RULE', message);
  }
}

function checkOptions(options: VisualOptions): void {
  const { id, query }: Partial<VisualOptions> = { ...options };
  const refuse: (problem: string) => never = (problem) => {
    throw new ImkitError(
      'INVALID_VISUAL',
      `${id ? `The visual ${quote(id)}` : 'A visual'} needs ${problem}.`,
    );
  };
  if (typeof id !== 'string' || id === '') refuse('an id, such as "sales"');
  if (!isRecord(query)) refuse('a query, as in { id, query: { source, measures } }');
  if (typeof query.source !== 'string') refuse("a name from the engine's sources as its source");
  checkKeys(options, OPTION_KEYS, 'INVALID_VISUAL', `the visual ${quote(id)}`);
  if (options.defaultRule !== undefined) checkRule(id, options.defaultRule);
}
