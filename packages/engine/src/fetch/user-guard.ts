import { ImkitError } from '../language/error';
import { all, type Loadable, type Task } from '../scan/async/task';
import { untilAborted } from '../scan/async/until-aborted';
import type { Provider, UserWatch } from '../scan/provider';

/** More user changes than this without a completed query indicate an unstable `userKey`. */
const MAX_CHANGES = 5;

/** What a guard needs of its engine. Each acts on the provider that a watch belongs to. */
export interface GuardHost {
  /** Drops everything that is cached. */
  forget(watch: UserWatch): void;
  /** Has the visuals blank their data, and then show the error or else load again. */
  announce(watch: UserWatch, error?: Error): void;
}

/** Withholds a result until it is confirmed that all of it was fetched for the current user. */
export class UserGuard {
  readonly #seen = new WeakMap<UserWatch, number>();
  /** The error of each sign-out, until a query succeeds again. */
  readonly #signOuts = new WeakMap<UserWatch, Error>();
  readonly #host: GuardHost;
  #changes = 0;
  #changesAtLastResult = 0;

  constructor(host: GuardHost) {
    this.#host = host;
  }

  /**
   * Runs `work`, which reports each provider that it reads, and reruns it if a user changed. After
   * a sign-out, visuals load again only once a `query` has succeeded. A description is no proof,
   * and a server that refuses only scans would be asked without end.
   */
  *guard<Result>(
    kind: 'query' | 'description',
    work: (watch: (provider?: Provider) => void) => Task<Result>,
  ): Task<Result> {
    for (;;) {
      const before = this.#changes;
      const earlierSignOuts = new Map<UserWatch, Error | undefined>();
      const result = yield* work((provider) => {
        const watch = provider?.user;
        if (watch && !earlierSignOuts.has(watch))
          earlierSignOuts.set(watch, this.#signOuts.get(watch));
      });
      const watches = [...earlierSignOuts.keys()];
      if (watches.length === 0) return result;
      yield* all(watches.map(userCheck));
      for (const watch of watches) {
        const signOut = this.#signOuts.get(watch);
        if (signOut && signOut !== earlierSignOuts.get(watch)) throw signOut;
        this.#applyUserChange(watch);
      }
      if (this.#changes !== before) continue;
      this.#changesAtLastResult = before;
      for (const watch of kind === 'query' ? watches : [])
        if (this.#signOuts.delete(watch)) this.#host.announce(watch);
      return result;
    }
  }

  /** Drops and blanks all of a provider's data. Its queries that are running fail. */
  signOut(watch: UserWatch, error: Error): void {
    this.#seen.set(watch, watch.changes);
    this.#signOuts.set(watch, error);
    this.#changesAtLastResult = ++this.#changes;
    this.#host.forget(watch);
    this.#host.announce(watch, error);
  }

  #applyUserChange(watch: UserWatch): void {
    if (watch.changes === (this.#seen.get(watch) ?? 0)) return;
    this.#seen.set(watch, watch.changes);
    this.#host.forget(watch);
    if (++this.#changes - this.#changesAtLastResult > MAX_CHANGES) {
      const message =
        'The server names another user in every answer. Give createHandler a userKey that stays the same for one user.';
      throw new ImkitError('INVALID_OPTION', message);
    }
    if (!this.#signOuts.has(watch)) this.#host.announce(watch);
  }
}

function userCheck(watch: UserWatch): Loadable<true> {
  return {
    peek: () => watch.isCurrent() || undefined,
    fetch: (signal) => untilAborted(watch.refresh(), signal).then(() => true),
  };
}
