import type { UserWatch } from '../provider';

/** What the client knows of its identity. Undefined if that is hidden from it, as in a cookie. */
export type Credentials = string | undefined;

/** The user that is recorded when the server responds with 401. */
const NOBODY = '';

/** What a tracker needs of its provider. */
export interface TrackerHost {
  /** The credentials, if they are available synchronously. */
  peek(): Credentials;
  read(): Promise<Credentials>;
  /** Sends a request only to learn the user from its response. */
  requestUser(): Promise<unknown>;
}

/**
 * Tracks which user the server takes this client to be. The server decides, so a renewed token is
 * not a new user. It is asked only when the credentials have changed or are hidden.
 */
export class UserTracker implements UserWatch {
  changes = 0;
  readonly #host: TrackerHost;
  readonly #listeners = new Set<(error: Error) => void>();
  #last: { user: string | undefined; credentials: Credentials } | undefined;
  #inFlight: Promise<unknown> = Promise.resolve();
  #next: Promise<unknown> | undefined;

  constructor(host: TrackerHost) {
    this.#host = host;
  }

  /**
   * Records the user that the server reported for some credentials. A public server reports none.
   */
  record(user: string | undefined, credentials: Credentials): void {
    if (this.#last && this.#last.user !== user) this.changes++;
    this.#last = { user, credentials };
  }

  get isSignedOut(): boolean {
    return this.#last?.user === NOBODY;
  }

  /** Records a 401, and tells the listeners if somebody was signed in until now. */
  signOut(error: Error): void {
    const { changes } = this;
    this.record(NOBODY, undefined);
    if (this.changes !== changes) for (const listener of [...this.#listeners]) listener(error);
  }

  onSignOut(listener: (error: Error) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  isCurrent(): boolean {
    return this.#last?.user === undefined || this.#matchesLast(this.#host.peek());
  }

  async refresh(): Promise<void> {
    if (this.#matchesLast(await this.#host.read())) return;
    // A request already in flight may be the previous user's, so callers share the next one.
    await (this.#next ??= this.#inFlight.then(() => {
      const request = this.#host.requestUser();
      this.#next = undefined;
      this.#inFlight = request.catch(() => undefined);
      return request;
    }));
  }

  #matchesLast(credentials: Credentials): boolean {
    return credentials !== undefined && credentials === this.#last?.credentials;
  }
}
