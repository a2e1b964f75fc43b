import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import type { Where } from '../filter/where';
import { settled, type Task } from '../task/task';
import type { Query } from './query';
import type { Result, Row } from './result';

/** What passes from each step of a chain to the next. A handler may change any of it. */
export interface ChainState {
  /** The rows of the steps so far, by name. */
  data: Record<string, readonly Row[]>;
  /** Filters for every later step, on top of its own. They add up until a handler removes them. */
  filters: Where[];
  /** Has the chain give the rows of all its steps, rather than of the last alone. */
  keep?: boolean;
}

/** A named query in a chain. It may be on any source. */
export interface ChainStep {
  readonly name: string;
  readonly query: Query;
  /** Runs once the step's rows are in `data`. It changes the state, or returns a new one. */
  readonly handler?:
    ((state: ChainState) => ChainState | void | Promise<ChainState | void>) | undefined;
}

/** The result of the last step that ran, with its rows as its handler left them. */
export interface ChainResult extends Result {
  /** That step's rows by name; with `keep`, those of the steps before it too. */
  readonly data: Readonly<Record<string, readonly Row[]>>;
}

type Answer = (query: Query) => Task<Result>;

/** Runs steps one after another, and gives the state that the last one leaves. */
export function* runSteps(steps: readonly ChainStep[], answer: Answer): Task<ChainState> {
  checkSteps(steps);
  let state: ChainState = { data: {}, filters: [] };
  for (const step of steps) ({ state } = yield* runStep(step, state, answer));
  return state;
}

function checkSteps(steps: readonly ChainStep[]): void {
  steps.forEach((step, position) => {
    checkKeys(step, ['name', 'query', 'handler'], 'INVALID_QUERY', `the step ${quote(step.name)}`);
    if (
      typeof step.name === 'string' &&
      steps.findIndex(({ name }) => name === step.name) === position
    )
      return;
    throw new ImkitError(
      'INVALID_QUERY',
      `Each step of a chain needs a name of its own, but one has ${quote(step.name)}.`,
    );
  });
}

function* runStep(
  { name, query, handler }: ChainStep,
  before: ChainState,
  answer: Answer,
): Task<{ state: ChainState; result: Result }> {
  const result = yield* answer({
    ...query,
    filters: [...(query.filters ?? []), ...before.filters],
  });
  const state = {
    ...before,
    data: { ...before.data, [name]: result.rows },
    filters: [...before.filters],
  };
  const fail = (cause: unknown): never => {
    const reason = cause instanceof Error ? cause.message : quote(cause);
    throw new ImkitError(
      'FUNCTION_FAILED',
      `The handler of the step ${quote(name)} failed: ${reason}`,
      { cause },
    );
  };
  let returned;
  try {
    returned = handler?.(state);
  } catch (cause) {
    fail(cause);
  }
  const next = yield* settled(
    returned instanceof Promise
      ? returned.then((value) => value ?? state, fail)
      : (returned ?? state),
  );
  return { state: { ...state, ...next }, result };
}

/** Queries that run in turn, each of which can pass data and filters on to the later ones. */
export class Chain {
  readonly #steps: readonly ChainStep[];
  readonly #answer: Answer;
  readonly #run: <Outcome>(task: Task<Outcome>) => Promise<Outcome>;
  /** The state that each step last received. */
  readonly #received = new Map<string, ChainState>();

  constructor(
    steps: readonly ChainStep[],
    answer: Answer,
    run: <Outcome>(task: Task<Outcome>) => Promise<Outcome>,
  ) {
    if (steps.length === 0)
      throw new ImkitError('INVALID_QUERY', 'A chain needs at least one step.');
    checkSteps(steps);
    this.#steps = steps;
    this.#answer = answer;
    this.#run = run;
  }

  /** Runs every step. */
  run(): Promise<ChainResult> {
    return this.#run(this.#runFrom({ data: {}, filters: [] }, this.#steps));
  }

  /**
   * Runs one step alone, on the state that it received in the last run, with changes to its query
   * for this once. New `filters` replace those passed on to it as well as its own.
   */
  async runOnly(name: string, changes: Partial<Query> = {}): Promise<ChainResult> {
    const step = this.#steps.find((each) => each.name === name);
    if (!step) {
      const hint = didYouMean(
        name,
        this.#steps.map((each) => each.name),
      );
      throw new ImkitError('INVALID_QUERY', `The chain has no step ${quote(name)}.${hint}`);
    }
    const received = this.#received.get(name) ?? { data: {}, filters: [] };
    const state = changes.filters ? { ...received, filters: [] } : received;
    const outcome = await this.#run(
      runStep({ ...step, query: { ...step.query, ...changes } }, state, this.#answer),
    );
    return resultOf(name, outcome);
  }

  *#runFrom(state: ChainState, [step, ...later]: readonly ChainStep[]): Task<ChainResult> {
    this.#received.set(step!.name, state);
    const outcome = yield* runStep(step!, state, this.#answer);
    return later.length > 0
      ? yield* this.#runFrom(outcome.state, later)
      : resultOf(step!.name, outcome);
  }
}

function resultOf(
  name: string,
  { state, result }: { state: ChainState; result: Result },
): ChainResult {
  const rows = state.data[name] ?? [];
  return { ...result, rows, data: state.keep ? state.data : { [name]: rows } };
}
