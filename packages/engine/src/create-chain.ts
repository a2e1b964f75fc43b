import type { Engine } from './engine';
import { checkSteps, runStep } from './execute/chain';
import { didYouMean, ImkitError, quote } from './language/error';
import type { ChainState, ChainStep, Query } from './language/query/query';
import type { Result, Row } from './language/query/result';
import { run, settled } from './scan/async/task';

/** The result of the last step that ran, with its rows as its handler left them. */
export interface ChainResult extends Result {
  /** That step's rows by name; with `keep`, those of the steps before it too. */
  readonly data: Readonly<Record<string, readonly Row[]>>;
}

/** Queries that run in turn, each of which can pass data and filters on to the later ones. */
export interface Chain {
  /** Runs every step. */
  run(): Promise<ChainResult>;
  /**
   * Runs one step with the state that it received in the last run. `changes` override its query for
   * this call only. New `filters` replace both its own and those passed on by earlier steps.
   */
  runOnly(name: string, changes?: Partial<Query>): Promise<ChainResult>;
}

/** Makes a chain of queries, to run as a whole or a step at a time. */
export function createChain(engine: Engine, steps: readonly ChainStep[]): Chain {
  if (steps.length === 0) throw new ImkitError('INVALID_QUERY', 'A chain needs at least one step.');
  checkSteps(steps);
  /** The state that each step last received. */
  const received = new Map<string, ChainState>();

  async function runOne(step: ChainStep, before: ChainState): Promise<[ChainState, ChainResult]> {
    const { state, result } = await run(
      runStep(step, before, (query) => settled(engine.query(query))),
    );
    const rows = state.data[step.name] ?? [];
    return [state, { ...result, rows, data: state.keep ? state.data : { [step.name]: rows } }];
  }

  return {
    async run() {
      let state: ChainState = { data: {}, filters: [] };
      let result: ChainResult | undefined;
      for (const step of steps) {
        received.set(step.name, state);
        [state, result] = await runOne(step, state);
      }
      return result!;
    },
    async runOnly(name, changes = {}) {
      const names = steps.map((each) => each.name);
      const step = steps[names.indexOf(name)];
      if (!step) {
        const message = `The chain has no step ${quote(name)}.${didYouMean(name, names)}`;
        throw new ImkitError('INVALID_QUERY', message);
      }
      const last = received.get(name) ?? { data: {}, filters: [] };
      const state = changes.filters ? { ...last, filters: [] } : last;
      const [, result] = await runOne({ ...step, query: { ...step.query, ...changes } }, state);
      return result;
    },
  };
}
