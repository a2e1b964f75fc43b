import type { DuckDBConnection } from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import { ConnectionPool } from '@imkit/sql';
import type { DatabaseFile } from '../storage/database-file';
import { Session } from '../storage/session';
import { ReentrancyGuard } from './reentrancy-guard';

/** Runs writes one at a time in FIFO order, so that they never conflict. */
export class WriteQueue {
  readonly #queue: ConnectionPool<DuckDBConnection>;
  readonly #guard = new ReentrancyGuard();
  #isClosed = false;

  constructor(
    connection: DuckDBConnection,
    private readonly file?: DatabaseFile,
  ) {
    this.#queue = new ConnectionPool([connection]);
  }

  /** Queues a write. Aborting removes a waiting write from the queue. */
  async write<Result>(
    work: (session: Session) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    this.checkNotNested();
    if (this.#isClosed) throw closedError();
    return this.#queue.use((connection) => {
      const run = (): Promise<Result> =>
        this.#guard.run(() => work(new Session(connection, signal)));
      return this.file ? this.file.write(run) : run();
    }, signal);
  }

  /** Attaches a lost file again, between two writes. */
  async reattach(): Promise<void> {
    this.checkNotNested();
    if (this.#isClosed) throw closedError();
    await this.#queue.use(async () => this.file?.makeReadable());
  }

  /** Throws if called from inside a transaction, where waiting for the queue would deadlock. */
  checkNotNested(): void {
    if (!this.#guard.isInside) return;
    const message =
      'Inside a transaction you cannot start another, change branches or close the datastore, as each would wait for the other. Use its tx, or do this after it.';
    throw new ImkitError('UNSUPPORTED', message);
  }

  /** Rejects new writes, and resolves when all running and queued writes have ended. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#queue.drain();
  }
}

export function closedError(): ImkitError {
  return new ImkitError('CLOSED', 'The datastore is closed. Open it again with createDatastore.');
}
