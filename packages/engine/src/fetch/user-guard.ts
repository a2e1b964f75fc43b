import { ImkitError } from '../language/error';
import { all, type Loadable, type Task } from '../scan/async/task';
import { untilAborted } from '../scan/async/until-aborted';
import type { Provider, UserWatch } from '../scan/provider';

/** More user changes than this without a completed query indicate an unstable `userKey`. */
const MAX_CHANGES = 5;

/** Withholds a result until it is confirmed that all of it was fetched for the current user. */
export class UserGuard {
  readonly #seen = new WeakMap<UserWatch, number>();
  readonly #forget: (watch: UserWatch, shouldReload: boolean) => void;
  #changes = 0;
  #changesAtLastResult = 0;

  /** `forget` drops everything cached from the provider that a watch belongs to. */
  constructor(forget: (watch: UserWatch, shouldReload: boolean) => void) {
    this.#forget = forget;
  }

  /** Runs `work`, which reports each provider that it reads, and reruns it if a user changed. */
  *guard<Result>(work: (watch: (provider?: Provider) => void) => Task<Result>): Task<Result> {
    for (;;) {
      const before = this.#changes;
      const watches = new Set<UserWatch>();
      const result = yield* work((provider) => provider?.user && watches.add(provider.user));
      if (watches.size === 0) return result;
      yield* all(Array.from(watches, userCheck));
      for (const watch of watches) this.#applyUserChange(watch);
      if (this.#changes !== before) continue;
      this.#changesAtLastResult = before;
      return result;
    }
  }

  /** Notes a change that the engine has already acted on. Queries that are running start over. */
  acknowledge(watch: UserWatch): void {
    this.#seen.set(watch, watch.changes);
    this.#changesAtLastResult = ++this.#changes;
  }

  #applyUserChange(watch: UserWatch): void {
    if (watch.changes === (this.#seen.get(watch) ?? 0)) return;
    this.#seen.set(watch, watch.changes);
    const isPlausible = ++this.#changes - this.#changesAtLastResult <= MAX_CHANGES;
    this.#forget(watch, isPlausible);
    if (isPlausible) return;
    const message =
      'The server names another user in every answer. Give createHandler a userKey that stays the same for one user.';
    throw new ImkitError('INVALID_OPTION', message);
  }
}

function userCheck(watch: UserWatch): Loadable<true> {
  return {
    peek: () => watch.isCurrent() || undefined,
    fetch: (signal) => untilAborted(watch.refresh(), signal).then(() => true),
  };
}
