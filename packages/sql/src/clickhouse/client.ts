import { loadDriver } from '../remote/connect';

/** What the provider uses of a client from `@clickhouse/client`. */
export interface ClickHouseClient {
  exec(request: {
    query: string;
    query_id?: string;
    abort_signal?: AbortSignal;
    clickhouse_settings?: Record<string, string>;
  }): Promise<{ stream: AsyncIterable<Uint8Array> & { destroy(): unknown } }>;
  close(): Promise<void>;
}

/** A client that keeps its connections alive, and leaves logging to the app. */
export async function openClient(url: string): Promise<ClickHouseClient> {
  const driver = await loadDriver(
    import('@clickhouse/client'),
    'clickhouseProvider',
    '@clickhouse/client',
  );
  return driver.createClient({
    url,
    application: 'imkit',
    // A request to stop a query must not wait behind others.
    max_open_connections: 100,
    request_timeout: 300_000,
    log: { level: driver.ClickHouseLogLevel.OFF },
  });
}
