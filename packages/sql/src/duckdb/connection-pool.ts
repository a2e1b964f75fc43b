import { ImkitError } from '@imkit/engine';

/** The error for work that a closed provider is asked for. */
export function closedError(): ImkitError {
  return new ImkitError('PROVIDER_FAILED', 'The provider is closed. Create a new one.');
}

/** Lends a fixed set of connections, to one caller at a time and in the order of asking. */
export class ConnectionPool<Connection> {
  readonly #idle: Connection[];
  readonly #waiting = new Set<(connection: Connection) => void>();
  readonly #running = new Set<Promise<unknown>>();
  #closed = false;

  constructor(connections: readonly Connection[]) {
    this.#idle = [...connections];
  }

  /** Runs work on the next free connection. An abort gives up the place in the queue. */
  use<Result>(
    work: (connection: Connection) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const running = this.#take(signal).then(async (connection) => {
      try {
        return await work(connection);
      } finally {
        this.#giveBack(connection);
      }
    });
    this.#running.add(running);
    return running.finally(() => this.#running.delete(running));
  }

  /** Refuses new work, and settles when the work already asked for has ended. */
  async drain(): Promise<void> {
    this.#closed = true;
    await Promise.allSettled(this.#running);
  }

  async #take(signal: AbortSignal | undefined): Promise<Connection> {
    signal?.throwIfAborted();
    if (this.#closed) throw closedError();
    if (this.#idle.length > 0) return this.#idle.pop()!;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiting.delete(take);
        reject(signal?.reason as Error);
      };
      const take = (connection: Connection): void => {
        this.#waiting.delete(take);
        signal?.removeEventListener('abort', leave);
        resolve(connection);
      };
      this.#waiting.add(take);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  #giveBack(connection: Connection): void {
    const [take] = this.#waiting;
    if (take) take(connection);
    else this.#idle.push(connection);
  }
}
