import { untilAborted, type CallOptions } from '@imkit/engine';
import type { ResultCell, Database } from '../database';
import { checkConnectionOptions } from '../remote/check-connection-options';
import { collectRows } from '../remote/collect-rows';
import { remoteProvider, type RemoteProvider } from '../remote/remote-provider';
import { openClient, type ClickHouseClient } from './client';
import { describeTable } from './describe-table';
import { finishKills } from './kill';
import { allRows, queryRows } from './query';
import { readServerProfile, type ServerProfile } from './server-profile';

/** The options of `clickhouseProvider`. Give exactly one of `url` and `client`. */
export interface ClickHouseProviderOptions {
  /**
   * The URL of ClickHouse's HTTP interface, such as
   * `https://reader:secret@db.example.com:8443/shop`.
   */
  readonly url?: string | undefined;
  /** Your own client, from `createClient`. Closing the provider does not close it. */
  readonly client?: ClickHouseClient | undefined;
}

const BATCH_ROWS = 2048;

/**
 * Creates a provider for ClickHouse. It connects on first use, and needs the package
 * `@clickhouse/client`.
 */
export async function clickhouseProvider(
  options: ClickHouseProviderOptions,
): Promise<RemoteProvider> {
  checkConnectionOptions(options, {
    provider: 'clickhouseProvider',
    clientOption: 'client',
    scheme: /^https?:\/\//,
    example: 'https://user:password@host:8443/database',
  });
  const client = options.client ?? (await openClient(options.url!));

  let loadingProfile: Promise<ServerProfile> | undefined;
  function getProfile({ signal }: CallOptions): Promise<ServerProfile> {
    loadingProfile ??= readServerProfile(client).catch((error: unknown) => {
      loadingProfile = undefined;
      throw error;
    });
    return untilAborted(loadingProfile, signal);
  }
  const fetchRows = async (sql: string, call: CallOptions): Promise<ResultCell[][]> =>
    allRows(client, sql, (await getProfile(call)).settings, call.signal);

  const database: Database = {
    dialect: async (call) => (await getProfile(call)).dialect,
    describe: (table, call) => describeTable(table, (sql) => fetchRows(sql, call)),
    async run({ sql, maxBytes }, call) {
      const { settings } = await getProfile(call);
      return toColumns(await collectRows(queryRows(client, sql, settings, call.signal), maxBytes));
    },
    async *stream({ sql }, call) {
      for await (const rows of queryRows(
        client,
        sql,
        (await getProfile(call)).settings,
        call.signal,
      )) {
        for (let start = 0; start < rows.length; start += BATCH_ROWS) {
          call.signal?.throwIfAborted();
          yield toColumns(rows.slice(start, start + BATCH_ROWS));
        }
      }
    },
  };
  return remoteProvider(database, { isSameForAll: !options.client }, async () => {
    await finishKills(client);
    if (!options.client) await client.close();
  });
}

function toColumns(rows: readonly ResultCell[][]): ResultCell[][] {
  return rows[0]?.map((_, column) => rows.map((row) => row[column] ?? null)) ?? [];
}
