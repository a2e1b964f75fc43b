import type { Database } from '../database';
import { ignore } from '../ignore';
import { checkConnection } from '../remote/connect';
import { remoteProvider, type RemoteProvider } from '../remote/remote-provider';
import { describeTable } from './describe-table';
import { postgresDialect } from './dialect';
import { openPool, type PostgresPool } from './pool';
import { Transaction } from './transaction';

/** How to reach the database. Give exactly one of these. */
export interface PostgresProviderOptions {
  /** A connection string, such as `postgres://reader:secret@db.example.com/shop`. */
  readonly url?: string | undefined;
  /** A `Pool` of pg's that you made, and that stays yours to end. */
  readonly pool?: PostgresPool | undefined;
}

const FETCH = { sql: 'FETCH 2048 FROM batches', parameters: [] };

/** A provider on PostgreSQL, which connects when first asked. It needs the package `pg`. */
export async function postgresProvider(options: PostgresProviderOptions): Promise<RemoteProvider> {
  checkConnection(options, {
    provider: 'postgresProvider',
    own: 'pool',
    scheme: /^postgres(ql)?:\/\//,
    example: 'postgres://user:password@host/database',
  });
  const pool = options.pool ?? (await openPool(options.url!));
  // With no listener, an idle connection that is lost would end the process.
  pool.on('error', ignore);

  const open = new Set<Transaction>();
  function begin(signal: AbortSignal | undefined): Transaction {
    const transaction = new Transaction(pool, signal);
    open.add(transaction);
    return transaction;
  }
  // An answer does not wait for its connection to be given back.
  function end(transaction: Transaction): void {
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
      for (let cells; (cells = await transaction.run(FETCH))[0]?.length;) yield cells;
    } finally {
      end(transaction);
    }
  };
  const describe: Database['describe'] = (table, call) =>
    describeTable(table, (statement) => run(statement, call));

  return remoteProvider({ dialect: postgresDialect, describe, run, stream }, async () => {
    await Promise.all([...open].map((transaction) => transaction.end()));
    if (options.pool) pool.off('error', ignore);
    else await pool.end();
  });
}
