import { checkKeys, ImkitError, quote } from '../language/error';
import type { Query, ChainStep, ChainState } from '../language/query/query';
import type { Result } from '../language/query/result';
import { settled, type Task } from '../scan/async/task';

type RunQuery = (query: Query) => Task<Result>;

/** Runs a chain's steps in order, and returns the final state. */
export function* runSteps(steps: readonly ChainStep[], runQuery: RunQuery): Task<ChainState> {
  checkSteps(steps);
  let state: ChainState = { data: {}, filters: [] };
  for (const step of steps) ({ state } = yield* runStep(step, state, runQuery));
  return state;
}

/** Throws if a step has an unknown option, or lacks a unique name. */
export function checkSteps(steps: readonly ChainStep[]): void {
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

/** Runs a step's query with the chain's accumulated filters, and then its handler. */
export function* runStep(
  { name, query, handler }: ChainStep,
  before: ChainState,
  runQuery: RunQuery,
): Task<{ state: ChainState; result: Result }> {
  const result = yield* runQuery({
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
