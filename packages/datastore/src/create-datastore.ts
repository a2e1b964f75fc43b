import { MAIN, type DataChange } from '@imkit/engine';
import { Branches } from './branch/branches';
import type { Context } from './context';
import type { Branch, Datastore } from './datastore';
import { createListeners } from './listeners';
import { checkCall, checkOptions, type DatastoreOptions, type InferredOptions } from './options';
import { storeProvider } from './query/store-provider';
import { storeReader } from './query/store-reader';
import { Workload } from './query/workload';
import type { StoreShapes } from './schema/description';
import { parseSchema } from './schema/parse-schema';
import { openStorage } from './storage/open-storage';
import { Session } from './storage/session';
import { Compactor } from './write/compactor';
import { parseHandlers } from './write/duplicate-handlers';
import { runTransaction } from './write/run-transaction';
import { Writer } from './write/writer';

/** Opens a datastore in a file or in memory. It needs the package `@duckdb/node-api`. */
export async function createDatastore<const Stores extends StoreShapes, const Fields>(
  options: InferredOptions<Stores, Fields>,
): Promise<Datastore<Stores>>;
export async function createDatastore(options: DatastoreOptions): Promise<Datastore> {
  checkOptions(options);
  const { path, stores, conditions = {}, procedures = {} } = options;
  const schema = parseSchema(options);
  const handlers = new Map(
    Object.entries(stores).map(([name, store]) => [name, parseHandlers(name, store)]),
  );
  const storage = await openStorage(path, schema.stores);
  const { driver, reading } = storage;
  const branches = new Branches(storage.catalog);
  const writer = new Writer(storage.writing);
  const compactor = new Compactor(writer, branches);
  const workload = new Workload();
  const described = { schema, conditions, procedures };
  const context: Context = { ...described, driver, reading, branches, workload, handlers };
  const { emit: announce, subscribe } = createListeners<DataChange>('the datastore');
  let closing: Promise<void> | undefined;

  async function changeBranch<Result>(
    branch: string,
    change: (session: Session) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const result = await writer.write(change, signal);
    announce({ branch });
    return result;
  }

  const branch = (name: string): Branch => ({
    ...storeReader(context, (store, signal, work) =>
      branches.reading(name, () => {
        const table = branches.table(name, store);
        return reading.use((connection) => work(new Session(connection, signal), table), signal);
      }),
    ),
    async transaction(work, options) {
      checkCall(options, 'transaction');
      const { result, written } = await writer.write(
        (session) => runTransaction(context, session, name, work),
        options?.signal,
      );
      if (written.size > 0) announce({ branch: name, tables: [...written.keys()] });
      compactor.note(name, written);
      return result;
    },
  });

  return {
    ...described,
    ...storeProvider(context),
    ...branch(MAIN),
    branch,
    branches: async () => branches.list(),
    createBranch: (name, options = {}) =>
      changeBranch(name, (session) => branches.create(session, name, options), options?.signal),
    updateBranch: (name, permissions) =>
      changeBranch(name, (session) => branches.update(session, name, permissions)),
    deleteBranch: (name) => changeBranch(name, (session) => branches.delete(session, name)),
    recommendIndexes: () => workload.recommendations(),
    subscribe,
    async close() {
      writer.refuseNesting();
      await (closing ??= writer.close().then(() => {
        branches.close();
        return storage.close();
      }));
    },
  };
}
