import { ImkitError } from '../language/error';
import { all, type Need, type Task } from '../scan/async/task';
import { untilAborted } from '../scan/async/until-aborted';
import type { Provider, UserWatch } from '../scan/provider';

/** More changes of user than this, with no answer between them, are no person's doing. */
const MAX_CHANGES = 5;

/** Lets an answer out only once it is known that all of it was fetched for the present user. */
export class UserGuard {
  readonly #seen = new WeakMap<UserWatch, number>();
  readonly #forget: (watch: UserWatch, shouldReload: boolean) => void;
  #changes = 0;
  #changesAtLastAnswer = 0;

  /** `forget` drops all that is held from the provider of a watch. */
  constructor(forget: (watch: UserWatch, shouldReload: boolean) => void) {
    this.#forget = forget;
  }

  /** Does some work, which names each provider that it reads, again if it must. */
  *guard<Result>(work: (watch: (provider?: Provider) => void) => Task<Result>): Task<Result> {
    for (;;) {
      const before = this.#changes;
      const watches = new Set<UserWatch>();
      const result = yield* work((provider) => provider?.user && watches.add(provider.user));
      if (watches.size === 0) return result;
      yield* all(Array.from(watches, confirmation));
      for (const watch of watches) this.#catchUp(watch);
      if (this.#changes !== before) continue;
      this.#changesAtLastAnswer = before;
      return result;
    }
  }

  #catchUp(watch: UserWatch): void {
    if (watch.changes === (this.#seen.get(watch) ?? 0)) return;
    this.#seen.set(watch, watch.changes);
    const isPlausible = ++this.#changes - this.#changesAtLastAnswer <= MAX_CHANGES;
    this.#forget(watch, isPlausible);
    if (isPlausible) return;
    const message =
      'The server names another user in every answer. Give createHandler a userKey that stays the same for one user.';
    throw new ImkitError('INVALID_OPTION', message);
  }
}

function confirmation(watch: UserWatch): Need<true> {
  return {
    peek: () => watch.isCurrent() || undefined,
    fetch: (signal) => untilAborted(watch.refresh(), signal).then(() => true),
  };
}
