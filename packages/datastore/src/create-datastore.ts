import { checkKeys, MAIN, type DataChange } from '@imkit/engine';
import { BranchRegistry } from './branch/branch-registry';
import type { DatastoreContext } from './context';
import type { Branch, Datastore } from './datastore';
import { createEmitter } from './emitter';
import {
  checkCallOptions,
  checkOptions,
  type DatastoreOptions,
  type InferredOptions,
} from './options';
import { storeProvider } from './query/store-provider';
import { storeReader } from './query/store-reader';
import { IndexAdvisor } from './query/index-advisor';
import type { StoreShapes } from './schema/description';
import { parseSchema } from './schema/parse-schema';
import { writeBackup } from './storage/backup';
import { openStorage } from './storage/open-storage';
import { retryReads } from './storage/retry-reads';
import { Session } from './storage/session';
import { Compactor } from './write/compactor';
import { parseHandlers } from './write/duplicate-handlers';
import { runTransaction } from './write/run-transaction';
import { closedError, WriteQueue } from './write/write-queue';

/**
 * Opens a datastore in the file at `path`, which is created if it is missing, or else in memory. It
 * needs the package `@duckdb/node-api`.
 */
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
  const storage = await openStorage(path, schema.stores, options);
  const { driver, readConnections } = storage;
  const branches = new BranchRegistry(storage.catalog);
  const writeQueue = new WriteQueue(storage.writeConnection, storage.file);
  const retryRead = retryReads(storage.file, writeQueue);
  const compactor = new Compactor(writeQueue, branches);
  const indexAdvisor = new IndexAdvisor();
  const definition = { schema, conditions, procedures };
  const context: DatastoreContext = {
    ...definition,
    driver,
    readConnections,
    retryRead,
    branches,
    indexAdvisor,
    handlers,
  };
  const { emit: notify, subscribe } = createEmitter<DataChange>('the datastore');
  const backups = new Set<Promise<void>>();
  let closing: Promise<void> | undefined;

  async function changeBranch<Result>(
    branch: string,
    change: (session: Session) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const result = await writeQueue.write(change, signal);
    notify({ branch });
    return result;
  }

  const branch = (name: string): Branch => ({
    ...storeReader(context, (store, signal, work) =>
      branches.guardRead(name, () => {
        const table = branches.table(name, store);
        return retryRead(
          () =>
            readConnections.use(
              (connection) => work(new Session(connection, signal), table),
              signal,
            ),
          signal,
        );
      }),
    ),
    async transaction(work, options) {
      checkCallOptions(options, 'transaction');
      const { result, written } = await writeQueue.write(
        (session) => runTransaction(context, session, name, work),
        options?.signal,
      );
      if (written.size > 0) notify({ branch: name, tables: [...written.keys()] });
      compactor.recordWrites(name, written);
      return result;
    },
  });

  return {
    ...definition,
    ...storeProvider(context),
    ...branch(MAIN),
    branch,
    branches: async () => branches.list(),
    createBranch: (name, options = {}) =>
      changeBranch(name, (session) => branches.create(session, name, options), options?.signal),
    updateBranch: (name, permissions) =>
      changeBranch(name, (session) => branches.update(session, name, permissions)),
    deleteBranch: (name) => changeBranch(name, (session) => branches.delete(session, name)),
    async backup(target, options) {
      if (options !== undefined) checkKeys(options, ['signal'], 'INVALID_OPTION', 'backup');
      if (closing) throw closedError();
      const signal = options?.signal;
      const backup = retryRead(() => writeBackup(storage, target, signal), signal);
      backups.add(backup);
      await backup.finally(() => backups.delete(backup));
    },
    recommendIndexes: () => indexAdvisor.recommendations(),
    subscribe,
    async close() {
      writeQueue.checkNotNested();
      await (closing ??= writeQueue.close().then(async () => {
        await Promise.allSettled(backups);
        branches.close();
        return storage.close();
      }));
    },
  };
}
