import { untilAborted, type CallOptions } from '@imkit/engine';
import type { Cell, Database } from '../database';
import { checkConnection } from '../remote/connect';
import { remoteProvider, type RemoteProvider } from '../remote/remote-provider';
import { openClient, type ClickHouseClient } from './client';
import { describeTable } from './describe-table';
import { allRows, queryRows } from './query';
import { openSession, type Session } from './session';

/** How to reach the database. Give exactly one of these. */
export interface ClickHouseProviderOptions {
  /** The address of its HTTP interface, such as `https://reader:secret@db.example.com:8443/shop`. */
  readonly url?: string | undefined;
  /** A client that you made with `createClient`, and that stays yours to close. */
  readonly client?: ClickHouseClient | undefined;
}

const BATCH_ROWS = 2048;

/** A provider on ClickHouse, which connects when first asked. It needs `@clickhouse/client`. */
export async function clickhouseProvider(
  options: ClickHouseProviderOptions,
): Promise<RemoteProvider> {
  checkConnection(options, {
    provider: 'clickhouseProvider',
    own: 'client',
    scheme: /^https?:\/\//,
    example: 'https://user:password@host:8443/database',
  });
  const client = options.client ?? (await openClient(options.url!));

  let opening: Promise<Session> | undefined;
  function session({ signal }: CallOptions): Promise<Session> {
    opening ??= openSession(client).catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return untilAborted(opening, signal);
  }
  const rowsOf = async (sql: string, call: CallOptions): Promise<Cell[][]> =>
    allRows(client, sql, (await session(call)).settings, call.signal);

  const database: Database = {
    dialect: async (call) => (await session(call)).dialect,
    describe: (table, call) => describeTable(table, (sql) => rowsOf(sql, call)),
    run: async ({ sql }, call) => toColumns(await rowsOf(sql, call)),
    async *stream({ sql }, call) {
      for await (const rows of queryRows(
        client,
        sql,
        (await session(call)).settings,
        call.signal,
      )) {
        for (let start = 0; start < rows.length; start += BATCH_ROWS) {
          call.signal?.throwIfAborted();
          yield toColumns(rows.slice(start, start + BATCH_ROWS));
        }
      }
    },
  };
  return remoteProvider(database, async () => {
    if (!options.client) await client.close();
  });
}

function toColumns(rows: readonly Cell[][]): Cell[][] {
  return rows[0]?.map((_, column) => rows.map((row) => row[column] ?? null)) ?? [];
}
