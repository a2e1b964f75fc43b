import { ImkitError } from '@imkit/engine';
import type { OpenReaders, SnapshotReader } from '../database';
import type { ReadOnlyTransaction } from './transaction';

/** The size of the pool that the provider opens, and the default of `pg`. */
const MAX_READERS = 10;

/**
 * The first reader exports its snapshot, and the others import it. The first never waits for them,
 * so a batch ends even on a pool of one connection. A reader that comes too late fails to import.
 */
export function snapshotReaders(
  begin: () => ReadOnlyTransaction,
  end: (transaction: ReadOnlyTransaction) => void,
): OpenReaders {
  async function open(setup: string): Promise<SnapshotReader & { id: string | undefined }> {
    const transaction = begin();
    try {
      return {
        id: await transaction.holdSnapshot(setup),
        run: (statement, { signal }) => transaction.run(statement, signal),
        recover: () => transaction.recover(),
        close: () => end(transaction),
      };
    } catch (error) {
      end(transaction);
      throw error;
    }
  }

  return ({ statements, concurrency }) => {
    const count = Math.min(statements, concurrency, MAX_READERS);
    if (count === 1) return [open('')];
    // Some servers that speak PostgreSQL's protocol cannot export a snapshot.
    const first = open('SELECT pg_export_snapshot()').catch((error: unknown) => {
      if (error instanceof ImkitError && error.code === 'UNREACHABLE') throw error;
      return open('');
    });
    const join = async (): Promise<SnapshotReader> => {
      const { id = '' } = await first;
      if (!/^[\dA-F-]+$/i.test(id)) throw new Error('The snapshot was not exported.');
      return open(`SET TRANSACTION SNAPSHOT '${id}'`);
    };
    return [first, ...Array.from({ length: count - 1 }, join)];
  };
}
