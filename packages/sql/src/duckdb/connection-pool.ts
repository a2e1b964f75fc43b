import { ImkitError } from '@imkit/engine';

/** The error for a call to a provider that is closed. */
export function closedError(): ImkitError {
  return new ImkitError('PROVIDER_FAILED', 'The provider is closed. Create a new one.');
}

/** A fixed set of connections. Each serves one caller at a time, and callers wait in FIFO order. */
export class ConnectionPool<Connection> {
  readonly #idle: Connection[];
  readonly #waiting = new Set<(connection: Connection) => void>();
  readonly #running = new Set<Promise<unknown>>();
  #closed = false;

  constructor(connections: readonly Connection[]) {
    this.#idle = [...connections];
  }

  /** Runs work on the next free connection. Aborting removes a waiting caller from the queue. */
  use<Result>(
    work: (connection: Connection) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const running = this.#acquire(signal).then(async (connection) => {
      try {
        return await work(connection);
      } finally {
        this.#release(connection);
      }
    });
    this.#running.add(running);
    return running.finally(() => this.#running.delete(running));
  }

  /** Rejects new work, and resolves when all running and queued work has ended. */
  async drain(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#running);
  }

  async #acquire(signal: AbortSignal | undefined): Promise<Connection> {
    signal?.throwIfAborted();
    if (this.#closed) throw closedError();
    if (this.#idle.length > 0) return this.#idle.pop()!;
    return new Promise((resolve, reject) => {
      const onAbort = (): void => {
        this.#waiting.delete(grant);
        reject(signal?.reason as Error);
      };
      const grant = (connection: Connection): void => {
        this.#waiting.delete(grant);
        signal?.removeEventListener('abort', onAbort);
        resolve(connection);
      };
      this.#waiting.add(grant);
      signal?.addEventListener('abort', onAbort, { once: true });
    });
  }

  #release(connection: Connection): void {
    const [grant] = this.#waiting;
    if (grant) grant(connection);
    else this.#idle.push(connection);
  }
}
