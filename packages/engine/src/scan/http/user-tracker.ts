import type { UserWatch } from '../provider';

/** What a page can see of who it is, or undefined if that is hidden from it, as a cookie is. */
export type Credentials = string | undefined;

/** What a tracker needs of its provider. */
export interface TrackerHost {
  /** The credentials, if they can be had without waiting. */
  peek(): Credentials;
  read(): Promise<Credentials>;
  /** Makes a request whose only purpose is to have its answer noted. */
  ask(): Promise<unknown>;
}

/**
 * Follows whom a server takes its client for. The server has the last word, so that a renewed
 * token is not a new user. It is asked only when the page's credentials cannot vouch for that.
 */
export class UserTracker implements UserWatch {
  changes = 0;
  readonly #host: TrackerHost;
  #last: { user: string | undefined; credentials: Credentials } | undefined;
  #asking: Promise<unknown> = Promise.resolve();
  #next: Promise<unknown> | undefined;

  constructor(host: TrackerHost) {
    this.#host = host;
  }

  /** Notes whom the server took some credentials for. A public one names no user. */
  note(user: string | undefined, credentials: Credentials): void {
    if (this.#last && this.#last.user !== user) this.changes++;
    this.#last = { user, credentials };
  }

  isCurrent(): boolean {
    return this.#last?.user === undefined || this.#vouches(this.#host.peek());
  }

  async refresh(): Promise<void> {
    if (this.#vouches(await this.#host.read())) return;
    // A request that has already left may be of the user before, so callers share the next one.
    await (this.#next ??= this.#asking.then(() => {
      const asked = this.#host.ask();
      this.#next = undefined;
      this.#asking = asked.catch(() => undefined);
      return asked;
    }));
  }

  #vouches(credentials: Credentials): boolean {
    return credentials !== undefined && credentials === this.#last?.credentials;
  }
}
