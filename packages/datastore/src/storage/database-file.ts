import { existsSync, statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { ImkitError, quote } from '@imkit/engine';
import { errorSummary, ignore } from '@imkit/sql';
import { attachFile, detach } from './attach-file';
import { readCatalog } from './catalog';
import { PosixLock } from './posix-lock';
import { dropIndexes, restoreIndexes } from './restore-indexes';
import type { Session } from './session';
import { DATABASE } from './store-table';

/** The growth of the log after which it is folded into the file. It is DuckDB's own default. */
const CHECKPOINT_BYTES = 16 * 2 ** 20;
/** A detached file cannot be attached again until the reads that were using it have ended. */
const REATTACH = { tries: 100, delayMs: 20 };

/**
 * Keeps a datastore's file attached, and runs its checkpoints. DuckDB would run them inside COMMIT,
 * where their failure looks like that of a commit which is in fact durable. A failed checkpoint
 * also disables the database, which must then be attached again.
 *
 * Its methods use the write connection, so call them only from the write queue.
 */
export class DatabaseFile {
  /** `replayed` is readable, but must not have a checkpoint until its indexes are dropped. */
  #state: 'lost' | 'replayed' | 'unindexed' | 'ready' = 'lost';
  #losses = 0;
  #checkpointAt = CHECKPOINT_BYTES;
  readonly #lock: PosixLock;
  /** Set once another process has taken the file, which is then never attached again. */
  #takenOver: ImkitError | undefined;

  /** `endStreams` must end the reads that could hold the database for a long time. */
  constructor(
    private readonly session: Session,
    private readonly path: string,
    private readonly endStreams: (reason: unknown) => void,
  ) {
    this.#lock = new PosixLock(session, path);
  }

  /** Whether the database cannot be read until it is attached again. */
  get isLost(): boolean {
    return this.#state === 'lost';
  }

  /** How many times the database has been lost. A read that spans a loss may be tried again. */
  get losses(): number {
    return this.#losses;
  }

  /** Notes whether an error says that DuckDB has disabled the database. */
  observe(error: unknown): void {
    if (this.isLost || !(error instanceof ImkitError) || error.code !== 'PROVIDER_FAILED') return;
    if (!errorSummary(error.cause).includes('has been invalidated')) return;
    this.#lose(error);
  }

  /** Whether `keepLock` has work to do. It may be read outside the write queue. */
  get isUnlocked(): boolean {
    return !this.isLost && this.#lock.isLost;
  }

  /**
   * Takes a lost lock again. If another process was quicker, this one leaves the file to it, since
   * a further commit or checkpoint would overwrite that process's commits.
   */
  async keepLock(mayHaveCommitted = false): Promise<void> {
    if (!this.isUnlocked || (await this.#lock.regain(mayHaveCommitted)))
      return this.#lock.recordWrite();
    const message = `Another process has opened the datastore ${quote(this.path)}, whose lock this one lost by reading or copying the file. Close it here, and open it again. Use backup for copies.`;
    this.#takenOver = new ImkitError('BUSY', message);
    this.#lose(this.#takenOver);
    await this.session.run('PRAGMA disable_checkpoint_on_shutdown');
    await detach(this.session);
    await this.#lock.release();
  }

  /** Attaches the file if it is not attached. This needs no free space. */
  async makeReadable(): Promise<void> {
    if (this.#takenOver) throw this.#takenOver;
    if (!this.isLost) return;
    // If recovery fails, the log must remain, so that the next open knows to recover again.
    await this.session.run('PRAGMA disable_checkpoint_on_shutdown');
    await detach(this.session);
    const hasLog = existsSync(`${this.path}.wal`);
    await this.#attach();
    this.#lock.find();
    this.#lock.recordWrite();
    this.#state = hasLog ? 'replayed' : 'unindexed';
  }

  /** Finishes any recovery. After a failure, the next call goes on from the step that failed. */
  async makeWritable(): Promise<void> {
    if (this.#state === 'ready') return;
    await this.makeReadable();
    if (this.#state === 'replayed') await dropIndexes(this.session);
    this.#state = 'unindexed';
    await this.session.run('PRAGMA enable_checkpoint_on_shutdown');
    await restoreIndexes(this.session, await readCatalog(this.session, this.path));
    this.#state = 'ready';
    this.#lock.recordWrite();
  }

  /** Makes the running write end with a checkpoint, however short the log is. */
  requestCheckpoint(): void {
    this.#checkpointAt = 0;
  }

  /** Runs a write, then any checkpoint that is due. Only the write decides the outcome. */
  async write<Result>(work: () => Promise<Result>): Promise<Result> {
    await this.keepLock();
    try {
      await this.makeWritable();
      const result = await work();
      await this.keepLock(true);
      if (this.#takenOver) throw this.#takenOver;
      await this.#checkpointIfDue().catch(ignore);
      return result;
    } catch (error) {
      this.observe(error);
      // A bulk load writes to the file even if it is rolled back.
      this.#lock.recordWrite();
      throw error;
    } finally {
      if (this.isLost) await this.#recover();
    }
  }

  /** Folds the log into the file, and releases the file even if that fails. */
  async close(): Promise<void> {
    await this.keepLock();
    if (this.#takenOver) return;
    try {
      await this.makeWritable().finally(() => detach(this.session));
    } catch (cause) {
      const message = `The datastore is closed and has every commit, but some are only in ${quote(`${this.path}.wal`)}. Keep that log beside the file, and free some space. ${errorSummary(cause)}`;
      throw new ImkitError('PROVIDER_FAILED', message, { cause });
    } finally {
      await this.#lock.release();
    }
  }

  #lose(reason: unknown): void {
    this.#state = 'lost';
    this.#losses++;
    this.endStreams(reason);
  }

  async #attach(): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return await attachFile(this.session, this.path);
      } catch (error) {
        const isInUse = /already attached|being detached/.test(errorSummary(error));
        if (!isInUse || tries === REATTACH.tries) throw error;
        await setTimeout(REATTACH.delayMs);
      }
    }
  }

  async #checkpointIfDue(): Promise<void> {
    if (this.#logBytes() < this.#checkpointAt) return;
    try {
      await this.session.run(`CHECKPOINT ${DATABASE}`);
      this.#checkpointAt = CHECKPOINT_BYTES;
      this.#lock.recordWrite();
    } catch (error) {
      // DuckDB also declines while a reader needs older rows. The next write then tries again.
      this.observe(error);
      if (!this.isLost) return;
      const message = `The datastore ${quote(this.path)} could not fold its log into the file. No commit is lost. Check the free space:`;
      console.error(message, errorSummary(error));
    }
  }

  /** Recovers as far as the disk allows. The next read or write reports what is still wrong. */
  async #recover(): Promise<void> {
    await this.makeWritable().catch(() => this.#lock.recordWrite());
    // Recovery rebuilds every index, which is too slow to risk again at each commit.
    this.#checkpointAt = this.#logBytes() + CHECKPOINT_BYTES;
  }

  #logBytes(): number {
    return statSync(`${this.path}.wal`, { throwIfNoEntry: false })?.size ?? 0;
  }
}
