import { deferred } from '@imkit/engine';
import type { SnapshotReader } from '../database';
import type { ConnectionPool } from '../duckdb/connection-pool';
import type { WasmConnection } from './connection';

/** Takes a connection out of the pool until the reader is closed. It first runs any new scripts. */
export function holdConnection(
  pool: ConnectionPool<WasmConnection>,
  scripts: ReadonlyMap<string, string>,
): Promise<SnapshotReader> {
  const reader = deferred<SnapshotReader>();
  const hold = async (connection: WasmConnection): Promise<void> => {
    await connection.runPendingScripts(scripts);
    await new Promise<void>((close) => {
      reader.resolve({
        run: ({ sql }, { signal }) => connection.run(sql, signal),
        recover: async () => true,
        close,
      });
    });
  };
  pool.use(hold).catch(reader.reject);
  return reader.promise;
}
