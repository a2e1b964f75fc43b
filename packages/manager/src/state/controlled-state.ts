import type { ChangePipeline } from '../change/change-pipeline';
import { safeListener } from '../change/events';
import { nextState, type FilterHistory } from '../change/filter-store';
import { reuseUnchanged, upsert, type Filters } from '../filter/stored-filter';
import { isEqual } from '../plain-data';
import { parseSnapshot, toSnapshot, validateSaved, VERSION, type SavedFilter } from './snapshot';

/**
 * Lets an app own the filters. A change applies at once and is reported. The app's next value then
 * confirms it, replaces it or takes it back, and the undo history follows.
 */
export class ControlledState {
  readonly #pipeline: ChangePipeline;
  #value: readonly SavedFilter[] | undefined;
  /** The history when the filters last matched the value. */
  #agreed: FilterHistory | undefined;
  /** The history after the last reported change. It is kept in case the app accepts that late. */
  #proposed: FilterHistory | undefined;
  #isAnswered = true;
  #isImposing = false;

  constructor(pipeline: ChangePipeline) {
    this.#pipeline = pipeline;
  }

  /** Calls the listener after each step that `setValue` did not make. */
  subscribe(listener: (filters: readonly SavedFilter[]) => void): () => void {
    const report = safeListener(listener);
    return this.#pipeline.store.subscribe((state, before) => {
      const isStep = state.settled !== before.settled && before.pendingInitializations === 0;
      if (!isStep || this.#isImposing) return;
      this.#proposed = state;
      this.#isAnswered = false;
      report(toSnapshot(state.settled).filters);
    });
  }

  /** Makes the filters match the app's value. Undefined hands them back to the manager. */
  setValue(value: readonly SavedFilter[] | undefined): void {
    if (this.#isAnswered && isEqual(value, this.#value)) return;
    this.#value = value;
    this.#isAnswered = true;
    if (!value) return (this.#agreed = undefined);
    const { store, queue } = this.#pipeline;
    void queue.run((sources) => {
      // A later change has been reported, whose answer is still to come.
      if (!this.#isAnswered) return;
      const parsed = parseSnapshot({ version: VERSION, filters: value });
      const { filters, notices } = validateSaved(parsed.filters ?? [], sources);
      const history = this.#historyWith(filters);
      this.#agreed = history;
      this.#isImposing = true;
      try {
        const isCurrent = history.settled === store.getState().settled;
        this.#pipeline.impose(isCurrent ? undefined : history, [...parsed.notices, ...notices]);
      } finally {
        this.#isImposing = false;
      }
    });
  }

  /** The history in which the app's filters are the latest step. */
  #historyWith(filters: Filters): FilterHistory {
    const state = this.#pipeline.store.getState();
    const [agreed, proposed] = [this.#agreed, this.#proposed];
    const isRefusal = agreed !== undefined && isSame(agreed.settled, filters);
    if (!isRefusal) this.#proposed = undefined;
    const known = [state, agreed, proposed].find((each) => each && isSame(each.settled, filters));
    if (known) return known;
    const settled = withSenders(state.settled, filters);
    // The first value, and one that amends the user's step, are no steps of their own.
    const isStep = agreed?.settled === state.settled;
    return isStep ? nextState(state, settled, { kind: 'step' }) : { ...state, settled };
  }
}

function isSame(current: Filters, filters: Filters): boolean {
  return withSenders(current, filters) === current;
}

/** An app may store filters without `sender`. Those that repeat a current one keep its sender. */
function withSenders(current: Filters, filters: Filters): Filters {
  const kept = filters.map((filter) => {
    const repeated = current.find((each) => upsert([each], filter).every((one) => one === each));
    return (filter.sender === undefined && repeated) || filter;
  });
  return reuseUnchanged(current, kept);
}
