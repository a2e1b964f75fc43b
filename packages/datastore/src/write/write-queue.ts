import type { DuckDBConnection } from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import { ConnectionPool, ignore } from '@imkit/sql';
import type { DatabaseFile } from '../storage/database-file';
import { Session } from '../storage/session';
import { DATABASE } from '../storage/store-table';
import { ReentrancyGuard } from './reentrancy-guard';

/** How often to check that the file is still locked, besides before each write. */
const LOCK_CHECK_MS = 200;

/** Runs writes one at a time in FIFO order, so that they never conflict. */
export class WriteQueue {
  readonly #queue: ConnectionPool<DuckDBConnection>;
  readonly #guard = new ReentrancyGuard();
  readonly #lockTimer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    connection: DuckDBConnection,
    private readonly file?: DatabaseFile,
  ) {
    this.#queue = new ConnectionPool([connection]);
    if (!file) return;
    this.#lockTimer = setInterval(() => {
      if (file.isUnlocked) this.#queue.use(() => file.keepLock()).catch(ignore);
    }, LOCK_CHECK_MS).unref();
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

  /** Frees the blocks of dropped tables. Call it at the end of a write. */
  async checkpoint(session: Session): Promise<void> {
    if (this.file) this.file.requestCheckpoint();
    else await session.run(`CHECKPOINT ${DATABASE}`);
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
    clearInterval(this.#lockTimer);
    return this.#queue.drain();
  }
}

export function closedError(): ImkitError {
  return new ImkitError('CLOSED', 'The datastore is closed. Open it again with createDatastore.');
}
