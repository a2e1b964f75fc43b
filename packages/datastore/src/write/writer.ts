import type { DuckDBConnection } from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import { ConnectionPool } from '@imkit/sql';
import { Session } from '../storage/session';
import { Turns } from './turns';

/** Lets one change run at a time, in the order of asking, so that changes never conflict. */
export class Writer {
  readonly #queue: ConnectionPool<DuckDBConnection>;
  readonly #turns = new Turns();
  #isClosed = false;

  constructor(connection: DuckDBConnection) {
    this.#queue = new ConnectionPool([connection]);
  }

  /** Runs work when its turn comes. An abort gives up the place in the queue. */
  async write<Result>(
    work: (session: Session) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    this.refuseNesting();
    if (this.#isClosed) throw closedError();
    return this.#queue.use(
      (connection) => this.#turns.take(() => work(new Session(connection, signal))),
      signal,
    );
  }

  /** Throws in code that a transaction has started, where waiting for a turn would never end. */
  refuseNesting(): void {
    if (!this.#turns.isInside) return;
    const message =
      'Inside a transaction you cannot start another, change branches or close the datastore, as each would wait for the other. Use its tx, or do this after it.';
    throw new ImkitError('UNSUPPORTED', message);
  }

  /** Refuses new work, and settles when the work already asked for has ended. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#queue.drain();
  }
}

export function closedError(): ImkitError {
  return new ImkitError('CLOSED', 'The datastore is closed. Open it again with createDatastore.');
}
