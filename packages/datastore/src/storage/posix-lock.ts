import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, type BigIntStats } from 'node:fs';
import { link, rm } from 'node:fs/promises';
import { errorSummary } from '@imkit/sql';
import { attachSql, detach } from './attach-file';
import type { Session } from './session';

/** Linux describes each open descriptor here, with the locks that were taken through it. */
const DESCRIPTORS = '/proc/self/fdinfo';
/** The name under which the file is attached a second time, only to lock it. */
const LOCK_DATABASE = 'imkit_lock';

interface FileStats {
  readonly file?: BigIntStats | undefined;
  readonly log?: BigIntStats | undefined;
}

/**
 * DuckDB's lock on an attached file, which the process loses whenever it closes any descriptor of
 * that file, as a copy does. Only Linux shows the loss, so elsewhere `isLost` is always false.
 */
export class PosixLock {
  #descriptor: string | undefined;
  #inode: string | undefined;
  #lastWrite: FileStats = {};

  constructor(
    private readonly session: Session,
    private readonly path: string,
  ) {}

  get isLost(): boolean {
    return this.#descriptor !== undefined && lockedInode(this.#descriptor) !== this.#inode;
  }

  /** Finds the lock. Call it after attaching the file. */
  find(): void {
    const descriptors = existsSync(DESCRIPTORS) ? readdirSync(DESCRIPTORS) : [];
    this.#inode = String(statSync(this.path, { bigint: true }).ino);
    const found = descriptors.find((each) => lockedInode(each) === this.#inode);
    // The lock may have been lost again already.
    this.#descriptor = found ?? this.#descriptor;
  }

  /** Call it after each write, so that `regain` can tell those of other processes. */
  recordWrite(): void {
    this.#lastWrite = this.#stat();
  }

  /**
   * Locks the file again. Resolves to false if another process has it open, or has written to it.
   * `mayHaveCommitted` allows for a commit of this process since `recordWrite`.
   */
  async regain(mayHaveCommitted: boolean): Promise<boolean> {
    await this.release();
    // Node cannot lock a file, but DuckDB locks any that it attaches. Under another name, the file
    // has no log to replay. The lock is a shared one, which is enough to keep out every writer.
    const alias = `${this.path}.${randomUUID()}.lock`;
    try {
      await link(this.path, alias);
      await this.session.run(attachSql(alias, LOCK_DATABASE, 'READ_ONLY'));
      this.find();
    } catch (error) {
      // After any other failure the lock stays lost, and a later call tries again.
      if (errorSummary(error).includes('Could not set lock')) return false;
    } finally {
      await rm(alias, { force: true });
    }
    const [before, now] = [this.#lastWrite, this.#stat()];
    if (mayHaveCommitted && hasGrown(before.log, now.log)) return true;
    return isUnchanged(before.file, now.file) && isUnchanged(before.log, now.log);
  }

  /** Closes what `regain` opened, which ends the lock. */
  release(): Promise<void> {
    return detach(this.session, LOCK_DATABASE);
  }

  #stat(): FileStats {
    const options = { bigint: true, throwIfNoEntry: false } as const;
    return { file: statSync(this.path, options), log: statSync(`${this.path}.wal`, options) };
  }
}

function isUnchanged(before: BigIntStats | undefined, now: BigIntStats | undefined): boolean {
  return before?.size === now?.size && before?.mtimeNs === now?.mtimeNs;
}

/** A commit only appends to the log. Another process removes the log when it closes the file. */
function hasGrown(before: BigIntStats | undefined, now: BigIntStats | undefined): boolean {
  return now !== undefined && (!before || (now.ino === before.ino && now.size > before.size));
}

/** The inode of the file that a descriptor of this process locks, if it locks one. */
function lockedInode(descriptor: string): string | undefined {
  try {
    const info = readFileSync(`${DESCRIPTORS}/${descriptor}`, 'latin1');
    return /^lock:.* POSIX .*:(\d+) /m.exec(info)?.[1];
  } catch {
    // The descriptor has been closed.
    return undefined;
  }
}
