import { ignore } from '@imkit/sql';
import type { Branches } from '../branch/branches';
import { rebuild } from '../storage/rebuild';
import type { Session } from '../storage/session';
import { DATABASE, type Table } from '../storage/table';
import type { Writer } from './writer';

/** Fewer dead rows than this are not worth a rewrite, nor fewer writes a look. */
const SLACK = 100_000;

/**
 * Rewrites tables that hold more dead rows than live ones. DuckDB never frees them in a table that
 * has an index, so a store that is loaded again and again would grow without end.
 */
export class Compactor {
  /** The rows written to each table since it was last looked at. */
  readonly #written = new Map<string, number>();

  constructor(
    private readonly writer: Writer,
    private readonly branches: Branches,
  ) {}

  /** Takes the rows that a commit wrote by store, and queues any rewrite that may be due. */
  note(branch: string, written: ReadonlyMap<string, number>): void {
    for (const [store, count] of written) {
      const key = JSON.stringify([branch, store]);
      // The first write leads to a look, as earlier runs may have left dead rows.
      const total = (this.#written.get(key) ?? SLACK) + count;
      this.#written.set(key, total < SLACK ? total : 0);
      if (total < SLACK) continue;
      // A rewrite that fails, or comes after a close, loses nothing and is tried again later.
      this.writer
        .write((session) => compact(session, this.branches.table(branch, store)))
        .catch(ignore);
    }
  }
}

async function compact(session: Session, table: Table): Promise<void> {
  const all = await table.storedRows(session);
  const [row] = await session.rows(`SELECT count(*) FROM ${table.sql}`);
  const live = Number(row![0]);
  if (all - live <= Math.max(live, SLACK)) return;
  await session.atomically(() => rebuild(session, table, table));
  // Only a checkpoint frees blocks, and bulk loads log too little to bring one about.
  await session.run(`CHECKPOINT ${DATABASE}`);
}
