import { randomBytes } from 'node:crypto';
import type { DatastoreContext } from '../context';
import { namesOf } from '../schema/schema';
import type { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import { upsertStagedRows, deduplicateInSql } from './merge';
import { deduplicateByFunction } from './deduplicate-by-function';
import type { ScopeGuard } from './scope-guard';
import type { StagingArea, StagingTable } from './staging-table';
import { stageRows } from './stage-rows';
import { checkAdded, extraUniqueIndexes } from './unique';

/**
 * Buffers the rows that one transaction adds. Merging them needs a join with the store, so a merge
 * that cannot fail is deferred until the store is next used. Many calls of `add` then share one.
 */
export class InsertBuffer {
  readonly #pending = new Map<string, { table: StoreTable; stage: StagingTable }>();
  readonly #transactionId = randomBytes(8).readBigUInt64LE() >> 1n;

  constructor(
    private readonly context: DatastoreContext,
    private readonly stagingArea: StagingArea,
  ) {}

  /** Stages rows for a store, and returns how many there were. */
  async add(
    session: Session,
    table: StoreTable,
    rows: unknown,
    guard?: ScopeGuard,
  ): Promise<number> {
    const { store } = table;
    // The guard is for these rows alone.
    if (guard) await this.merge(session, store.name);
    const stage =
      this.#pending.get(store.name)?.stage ??
      (await this.stagingArea.create(session, table, namesOf(store.fields)));
    this.#pending.set(store.name, { table, stage });
    const count = await stageRows(stage, store, rows, session.signal);
    const handlers = Object.values(this.context.handlers.get(store.name)!);
    const cannotThrow = handlers.every((handler) => handler === 'replace' || handler === 'keep');
    if (guard || !cannotThrow || extraUniqueIndexes(store).length > 0)
      await this.merge(session, store.name, guard);
    return count;
  }

  /** Merges a store's staged rows into its table. */
  async merge(session: Session, store: string, guard?: ScopeGuard): Promise<void> {
    const pending = this.#pending.get(store);
    if (!pending) return;
    this.#pending.delete(store);
    const { table, stage } = pending;
    const handlers = this.context.handlers.get(store)!;
    const merge = { session, table, stage, handlers, transactionId: this.#transactionId };
    stage.flush();
    // These come first, so that no duplicate handler or its error meets a row outside the scope.
    await guard?.checkStaged(stage);
    await guard?.checkKeys(stage);
    if (table.store.key.length > 0) {
      const areBuiltIn = Object.values(handlers).every((handler) => typeof handler === 'string');
      await (areBuiltIn ? deduplicateInSql(merge) : deduplicateByFunction(merge, this.stagingArea));
      // A function may have given other values.
      if (!areBuiltIn) await guard?.checkStaged(stage);
    }
    await upsertStagedRows(merge);
    await checkAdded(session, table, stage);
    await this.stagingArea.drop(session, stage);
  }

  async mergeAll(session: Session): Promise<void> {
    for (const store of this.#pending.keys()) await this.merge(session, store);
  }
}
