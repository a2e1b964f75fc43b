import type { DatastoreContext } from '../context';
import { compileScope, outOfScopeError } from '../query/row-scope';
import type { RowScope } from '../requests';
import type { Session, Sql } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import type { StagingTable } from './staging-table';

/** Keeps the writes to one table within a scope, which must not join that table itself. */
export class ScopeGuard {
  constructor(
    private readonly context: DatastoreContext,
    private readonly session: Session,
    private readonly table: StoreTable,
    private readonly scope: RowScope,
  ) {}

  /** Throws if a staged row is outside the scope. */
  checkStaged({ sql, path }: StagingTable): Promise<void> {
    const { context, table, scope } = this;
    return this.#refuseAny(
      (bind) =>
        `SELECT 1 FROM ${sql} WHERE NOT ${compileScope(context, table, scope, bind, path)} LIMIT 1`,
    );
  }

  /** Throws if a staged row has the key of a stored row that is outside the scope. */
  async checkKeys(stage: StagingTable): Promise<void> {
    const { context, table, scope } = this;
    const { key } = table.store;
    if (key.length === 0) return;
    await this.#refuseAny(
      (bind) => `
        SELECT 1 FROM ${table.sql} AS t
        WHERE EXISTS (FROM ${stage.sql} AS s WHERE ${table.equalOn(key, 't', 's')})
          AND NOT ${compileScope(context, table, scope, bind)} LIMIT 1`,
    );
  }

  /** Runs an update of rows in the scope, and throws if it leaves fewer of them there. */
  async checkUpdate<Result>(update: () => Promise<Result>): Promise<Result> {
    const before = await this.#count();
    const result = await update();
    if ((await this.#count()) !== before) throw outOfScopeError(this.table);
    return result;
  }

  async #count(): Promise<number> {
    const { context, session, table, scope } = this;
    const [row] = await session.rows(
      (bind) =>
        `SELECT count(*) FROM ${table.sql} WHERE ${compileScope(context, table, scope, bind)}`,
    );
    return Number(row![0]);
  }

  async #refuseAny(select: Sql): Promise<void> {
    if ((await this.session.rows(select)).length > 0) throw outOfScopeError(this.table);
  }
}
