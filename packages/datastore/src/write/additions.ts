import { randomBytes } from 'node:crypto';
import type { Context } from '../context';
import { namesOf } from '../schema/schema';
import type { Session } from '../storage/session';
import type { Table } from '../storage/table';
import { moveRows, settleInSql } from './merge';
import { settleByFunction } from './settle-by-function';
import type { Scratch, Stage } from './stage';
import { stageRows } from './stage-rows';
import { checkAdded, constraintsOf } from './unique';

/**
 * The rows that one transaction adds. Merging them takes a join with the store, so while it cannot
 * fail it waits until something needs the store, and many calls of `add` cost as much as one.
 */
export class Additions {
  readonly #waiting = new Map<string, { table: Table; stage: Stage }>();
  readonly #mark = randomBytes(8).readBigUInt64LE() >> 1n;

  constructor(
    private readonly context: Context,
    private readonly scratch: Scratch,
  ) {}

  /** Gives the number of rows that it was given. */
  async add(session: Session, table: Table, rows: unknown): Promise<number> {
    const { store } = table;
    const stage =
      this.#waiting.get(store.name)?.stage ??
      (await this.scratch.stage(session, table, namesOf(store.fields)));
    this.#waiting.set(store.name, { table, stage });
    const count = await stageRows(stage, store, rows, session.signal);
    const handlers = Object.values(this.context.handlers.get(store.name)!);
    const isSafe = handlers.every((handler) => handler === 'replace' || handler === 'keep');
    if (!isSafe || constraintsOf(store).length > 0) await this.merge(session, store.name);
    return count;
  }

  /** Puts the rows that wait for a store into its table. */
  async merge(session: Session, store: string): Promise<void> {
    const waiting = this.#waiting.get(store);
    if (!waiting) return;
    this.#waiting.delete(store);
    const { table, stage } = waiting;
    const handlers = this.context.handlers.get(store)!;
    const merge = { session, table, stage, handlers, mark: this.#mark };
    stage.flush();
    if (table.store.key.length > 0) {
      const isReady = Object.values(handlers).every((handler) => typeof handler === 'string');
      await (isReady ? settleInSql(merge) : settleByFunction(merge, this.scratch));
    }
    await moveRows(merge);
    await checkAdded(session, table, stage);
    await this.scratch.drop(session, stage);
  }

  async mergeAll(session: Session): Promise<void> {
    for (const store of this.#waiting.keys()) await this.merge(session, store);
  }
}
