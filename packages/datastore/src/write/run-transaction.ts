import { ImkitError, untilAborted } from '@imkit/engine';
import type { Context } from '../context';
import type { Transaction } from '../datastore';
import { checkEdit, selectRows } from '../query/select-rows';
import { storeReader, type Access } from '../query/store-reader';
import { Session } from '../storage/session';
import type { Table } from '../storage/table';
import { Additions } from './additions';
import { Scratch } from './stage';
import { Steps } from './steps';
import { updateRows } from './update-rows';

const ROW_GROUP = 122_880;

/** What a transaction's callback gave, and how many rows it wrote to each store. */
export interface Committed<Result> {
  readonly result: Result;
  readonly written: ReadonlyMap<string, number>;
}

/** Runs a user's callback on a branch, and commits its steps if it and all of them succeed. */
export async function runTransaction<Result>(
  context: Context,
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
  const steps = new Steps();
  const session = new Session(connection, steps.signal);
  const scratch = new Scratch(context.driver);
  const additions = new Additions(context, scratch);
  const written = new Map<string, number>();

  const access: Access = (store, signal, use) =>
    steps.run(async () => {
      await additions.merge(session, store);
      return use(session, branches.table(branch, store));
    }, signal);
  const note = (store: string, count: number): number => {
    if (count > 0) written.set(store, (written.get(store) ?? 0) + count);
    return count;
  };

  const tx: Transaction = {
    ...storeReader(context, access),
    schema: context.schema,
    add: (store, rows) =>
      steps.run(async () => {
        note(store, await additions.add(session, branches.table(branch, store), rows));
      }),
    update: (store, update) =>
      access(store, update?.signal, async (_, table) =>
        note(store, await updateRows(context, scratch, session, table, update)),
      ),
    remove: (store, selection) =>
      access(store, selection?.signal, async (_, table) => {
        checkEdit(selection, 'remove');
        const { where } = await selectRows(context, session, table, selection);
        return note(
          store,
          await session.run((bind) => `DELETE FROM ${table.sql} WHERE ${where(bind)}`),
        );
      }),
    abort: (reason) => steps.abort(reason),
  };

  let isBulk = false;
  async function run(): Promise<Committed<Result>> {
    const stop = steps.follow(signal);
    try {
      // After a failed step the callback runs on, so that it can throw an error of its own.
      const result = await untilAborted((async () => work(tx))(), signal);
      await steps.end();
      steps.signal.throwIfAborted();
      await additions.mergeAll(session);
      for (const [store, count] of written) {
        isBulk ||= await isBulkWrite(session, branches.table(branch, store), count);
      }
      return { result, written };
    } catch (error) {
      steps.abort(error);
      await steps.end();
      throw error;
    } finally {
      stop();
      scratch.close();
    }
  }
  return session.atomically(run, (commit) =>
    isBulk ? context.reading.runExclusive(commit) : commit(),
  );
}

/**
 * Whether DuckDB may commit these rows as whole row groups. Version 1.5 shows those to readers
 * before the rest of the commit, so none may be reading meanwhile.
 */
async function isBulkWrite(session: Session, table: Table, count: number): Promise<boolean> {
  return count >= ROW_GROUP || (await table.storedRows(session)) === 0;
}
