import { ImkitError, untilAborted } from '@imkit/engine';
import type { DatastoreContext } from '../context';
import type { Transaction } from '../datastore';
import { checkWriteRequest, selectRows } from '../query/select-rows';
import { storeReader, type WithTable } from '../query/store-reader';
import { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import { InsertBuffer } from './insert-buffer';
import { ScopeGuard } from './scope-guard';
import { StagingArea } from './staging-table';
import { StepQueue } from './step-queue';
import { updateRows } from './update-rows';

const ROW_GROUP_SIZE = 122_880;

/** The result of a transaction's callback, and the number of rows written to each store. */
export interface Committed<Result> {
  readonly result: Result;
  readonly written: ReadonlyMap<string, number>;
}

/** Runs a user's callback on a branch, and commits if the callback and all of its steps succeed. */
export async function runTransaction<Result>(
  context: DatastoreContext,
  { connection, signal }: Session,
  branch: string,
  work: (tx: Transaction) => Result | Promise<Result>,
): Promise<Committed<Result>> {
  if (typeof work !== 'function') {
    const message = 'transaction needs a function, such as (tx) => tx.add("sales", rows).';
    throw new ImkitError('INVALID_OPTION', message);
  }
  const { branches } = context;
  branches.find(branch);
  const steps = new StepQueue();
  const session = new Session(connection, steps.signal);
  const stagingArea = new StagingArea(context.driver);
  const insertBuffer = new InsertBuffer(context, stagingArea);
  const written = new Map<string, number>();

  const access: WithTable = (store, signal, use) =>
    steps.run(async () => {
      await insertBuffer.merge(session, store);
      return use(session, branches.table(branch, store));
    }, signal);
  const recordWritten = (store: string, count: number): number => {
    if (count > 0) written.set(store, (written.get(store) ?? 0) + count);
    return count;
  };

  const tx: Transaction = {
    ...storeReader(context, access),
    schema: context.schema,
    add: (store, rows) =>
      steps.run(async () => {
        recordWritten(store, await insertBuffer.add(session, branches.table(branch, store), rows));
      }),
    addInScope: (store, rows, scope) =>
      steps.run(async () => {
        const table = branches.table(branch, store);
        const guard = new ScopeGuard(context, session, table, scope);
        recordWritten(store, await insertBuffer.add(session, table, rows, guard));
      }),
    update: (store, update) =>
      access(store, update?.signal, async (_, table) =>
        recordWritten(store, await updateRows(context, stagingArea, session, table, update)),
      ),
    remove: (store, selection) =>
      access(store, selection?.signal, async (_, table) => {
        checkWriteRequest(selection, 'remove');
        const { where } = await selectRows(context, session, table, selection);
        return recordWritten(
          store,
          await session.run((bind) => `DELETE FROM ${table.sql} WHERE ${where(bind)}`),
        );
      }),
    abort: (reason) => steps.abort(reason),
  };

  let isBulk = false;
  async function run(): Promise<Committed<Result>> {
    const unlink = steps.linkSignal(signal);
    try {
      // A failed step does not stop the callback, so that it can throw its own error.
      const result = await untilAborted((async () => work(tx))(), signal);
      await steps.end();
      steps.signal.throwIfAborted();
      await insertBuffer.mergeAll(session);
      for (const [store, count] of written) {
        isBulk ||= await isBulkWrite(session, branches.table(branch, store), count);
      }
      return { result, written };
    } catch (error) {
      steps.abort(error);
      await steps.end();
      throw error;
    } finally {
      unlink();
      stagingArea.close();
    }
  }
  return session.atomically(run, (commit) => {
    const { readConnections } = context;
    const betweenBatches = (): Promise<unknown> => readConnections.snapshots.commit(commit);
    return isBulk ? readConnections.runExclusive(betweenBatches) : betweenBatches();
  });
}

/**
 * Whether DuckDB may commit these rows as whole row groups. Version 1.5 makes those visible before
 * the rest of the commit, so reads must be blocked during it.
 */
async function isBulkWrite(session: Session, table: StoreTable, count: number): Promise<boolean> {
  return count >= ROW_GROUP_SIZE || (await table.storedRowCount(session)) === 0;
}
