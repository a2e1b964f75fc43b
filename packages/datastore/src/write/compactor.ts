import { ignore } from '@imkit/sql';
import type { BranchRegistry } from '../branch/branch-registry';
import { rebuild } from '../storage/rebuild';
import type { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import type { WriteQueue } from './write-queue';

/**
 * Both the number of deleted rows that justifies a rewrite, and the number of writes between
 * checks.
 */
const COMPACTION_THRESHOLD = 100_000;

/**
 * Rewrites tables that hold more deleted rows than live ones. DuckDB never frees deleted rows in an
 * indexed table, so a store that is reloaded repeatedly would grow without limit.
 */
export class Compactor {
  /** The number of rows written to each table since it was last checked. */
  readonly #written = new Map<string, number>();

  constructor(
    private readonly writeQueue: WriteQueue,
    private readonly branches: BranchRegistry,
  ) {}

  /** Records a commit's row count for each store, and queues a check for any table that is due. */
  recordWrites(branch: string, written: ReadonlyMap<string, number>): void {
    for (const [store, count] of written) {
      const key = JSON.stringify([branch, store]);
      // The first write triggers a check, since earlier runs may have left deleted rows.
      const total = (this.#written.get(key) ?? COMPACTION_THRESHOLD) + count;
      this.#written.set(key, total < COMPACTION_THRESHOLD ? total : 0);
      if (total < COMPACTION_THRESHOLD) continue;
      // A rewrite that fails, or is queued after close, loses no data and is retried later.
      this.writeQueue
        .write((session) => this.#compact(session, this.branches.table(branch, store)))
        .catch(ignore);
    }
  }

  async #compact(session: Session, table: StoreTable): Promise<void> {
    const all = await table.storedRowCount(session);
    const [row] = await session.rows(`SELECT count(*) FROM ${table.sql}`);
    const live = Number(row![0]);
    if (all - live <= Math.max(live, COMPACTION_THRESHOLD)) return;
    await session.atomically(() => rebuild(session, table, table));
    // Only a checkpoint frees blocks, and bulk loads write too little to the log to trigger one.
    await this.writeQueue.checkpoint(session);
  }
}
