import type { CallOptions } from '@imkit/engine';
import type { Database, ResultCell, SnapshotReader, Statement } from '../database';
import type { Dialect } from '../dialect';
import { remoteProvider, type RemoteProvider } from '../remote/remote-provider';
import { describeTable } from './describe-table';
import { dialectForVersion } from './dialect';
import { checkGroups, checkStatement } from './limits';
import { narrowing } from './narrow';
import { checkOptions, type MysqlProviderOptions } from './options';
import { borrowPool, openPool } from './pool';
import { sessionSettings } from './settings';
import { ReadOnlyTransaction } from './transaction';

const PROFILE = { sql: 'SELECT VERSION(), @@max_allowed_packet', parameters: [] };

/**
 * Creates a provider for MySQL or MariaDB. It connects on first use, and needs the package `mysql2`.
 */
export async function mysqlProvider(options: MysqlProviderOptions): Promise<RemoteProvider> {
  checkOptions(options);
  const { url, connection, pool, timeout } = options;
  const connections = pool ? borrowPool(pool) : await openPool(connection ?? { uri: url });
  const settings = sessionSettings(timeout);
  let server: { dialect: Dialect; maxBytes: number } | undefined;

  const open = new Set<ReadOnlyTransaction>();
  function begin(signal?: AbortSignal): ReadOnlyTransaction {
    signal?.throwIfAborted();
    const transaction = new ReadOnlyTransaction(connections, settings);
    open.add(transaction);
    return transaction;
  }
  // Not awaited, so that a result is not delayed by the release of its connection.
  function end(transaction: ReadOnlyTransaction): void {
    void transaction.end().then(() => open.delete(transaction));
  }

  async function runIn(
    transaction: ReadOnlyTransaction,
    statement: Statement,
    call: CallOptions,
  ): Promise<ResultCell[][]> {
    const { sql } =
      (await statement.narrow?.((each) => runIn(transaction, each, call))) ?? statement;
    checkStatement(sql, server?.maxBytes ?? Infinity);
    const rows = await transaction.run(sql, call.signal, statement.maxBytes);
    checkGroups(sql, rows);
    return toColumns(rows);
  }
  const run: Database['run'] = async (statement, call) => {
    const transaction = begin(call.signal);
    return runIn(transaction, statement, call).finally(() => end(transaction));
  };
  const stream: Database['stream'] = async function* ({ sql }, { signal }) {
    checkStatement(sql, server?.maxBytes ?? Infinity);
    const transaction = begin(signal);
    // A reader that has stopped asking for rows would otherwise keep the connection.
    const abort = (): void => end(transaction);
    signal?.addEventListener('abort', abort);
    try {
      for await (const rows of transaction.stream(sql, signal)) yield toColumns(rows);
    } finally {
      signal?.removeEventListener('abort', abort);
      end(transaction);
    }
  };

  async function openReader(): Promise<SnapshotReader> {
    const transaction = begin();
    await transaction.begin().catch((error: unknown) => {
      end(transaction);
      throw error;
    });
    return {
      run: (statement, call) => runIn(transaction, statement, call),
      recover: () => transaction.recover(),
      close: () => end(transaction),
    };
  }

  async function dialect(call: CallOptions): Promise<Dialect> {
    if (server) return server.dialect;
    const [[version] = [], [maxBytes] = []] = await run(PROFILE, call);
    server = { dialect: dialectForVersion(String(version)), maxBytes: Number(maxBytes) };
    return server.dialect;
  }

  const database: Database = {
    dialect,
    // Asking for the dialect first refuses a server that is too old, before its catalog is read.
    describe: (table, call) =>
      dialect(call).then(() => describeTable(table, (statement) => run(statement, call))),
    narrowing,
    run,
    stream,
    // Connections cannot share a snapshot, so the scans of a batch take turns on one.
    openReaders: () => [openReader()],
  };
  // The app's own pool may pick a user or a database for each caller.
  return remoteProvider(database, { isSameForAll: !pool }, async () => {
    await Promise.all([...open].map((transaction) => transaction.end()));
    await connections.close();
  });
}

function toColumns(rows: readonly ResultCell[][]): ResultCell[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? null));
}
