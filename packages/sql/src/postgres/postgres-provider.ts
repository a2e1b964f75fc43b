import type { Database, ResultCell, Statement } from '../database';
import type { Dialect } from '../dialect';
import { ignore } from '../ignore';
import { checkConnectionOptions } from '../remote/check-connection-options';
import { remoteProvider, type RemoteProvider } from '../remote/remote-provider';
import { currentZoneName } from '../standard/zone-names';
import { describeTable } from './describe-table';
import { postgresDialect } from './dialect';
import { openPool, type PostgresPool } from './pool';
import { readServerProfile, type ServerProfile } from './server-profile';
import { snapshotReaders } from './snapshot-readers';
import { ReadOnlyTransaction } from './transaction';

/** The options of `postgresProvider`. Give exactly one of `url` and `pool`. */
export interface PostgresProviderOptions {
  /** A connection string, such as `postgres://reader:secret@db.example.com/shop`. */
  readonly url?: string | undefined;
  /** Your own `Pool` from `pg`. Closing the provider does not end it. */
  readonly pool?: PostgresPool | undefined;
}

const FETCH = { sql: 'FETCH 2048 FROM batches', parameters: [] };

/** Creates a provider for PostgreSQL. It connects on first use, and needs the package `pg`. */
export async function postgresProvider(options: PostgresProviderOptions): Promise<RemoteProvider> {
  checkConnectionOptions(options, {
    provider: 'postgresProvider',
    clientOption: 'pool',
    scheme: /^postgres(ql)?:\/\//,
    example: 'postgres://user:password@host/database',
  });
  const pool = options.pool ?? (await openPool(options.url!));
  // Without an error listener, losing an idle connection would crash the process.
  pool.on('error', ignore);

  // Read with the first table's description, and so before any scan.
  let profile: ServerProfile | undefined;
  const open = new Set<ReadOnlyTransaction>();
  function begin(signal: AbortSignal | undefined): ReadOnlyTransaction {
    const transaction = new ReadOnlyTransaction(pool, signal, profile?.checksConnections);
    open.add(transaction);
    return transaction;
  }
  // Not awaited, so that a result is not delayed by the release of its connection.
  function end(transaction: ReadOnlyTransaction): void {
    void transaction.end().then(() => open.delete(transaction));
  }

  const run: Database['run'] = async (statement, { signal }) => {
    const transaction = begin(signal);
    return transaction.run(statement).finally(() => end(transaction));
  };
  const stream: Database['stream'] = async function* ({ sql, parameters }, { signal }) {
    const transaction = begin(signal);
    try {
      await transaction.run({ sql: `DECLARE batches NO SCROLL CURSOR FOR ${sql}`, parameters });
      for (;;) {
        const cells = await transaction.run(FETCH);
        if (!cells[0]?.length) return;
        yield cells;
      }
    } finally {
      end(transaction);
    }
  };
  const describe: Database['describe'] = async (table, call) => {
    const runInCall = (statement: Statement): Promise<ResultCell[][]> => run(statement, call);
    const described = await describeTable(table, runInCall);
    profile ??= await readServerProfile(runInCall);
    return described;
  };
  const dialect: Dialect = {
    ...postgresDialect,
    zoneName: (timeZone) => (profile?.hasCurrentZoneNames ? currentZoneName(timeZone) : timeZone),
  };

  const openReaders = snapshotReaders(() => begin(undefined), end);
  const database = { dialect, describe, run, stream, openReaders, concurrency: pool.options?.max };

  // The app's own pool may pick a role or a database for each caller.
  return remoteProvider(database, { isSameForAll: !options.pool }, async () => {
    await Promise.all([...open].map((transaction) => transaction.end()));
    if (options.pool) pool.off('error', ignore);
    else await pool.end();
  });
}
