import { ImkitError } from '@imkit/engine';
import { missingDriver } from '../missing-driver';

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
  const driver = await import('@clickhouse/client').catch(
    missingDriver('clickhouseProvider', '@clickhouse/client'),
  );
  try {
    return driver.createClient({
      url,
      application: 'imkit',
      // A request to stop a query must not wait behind others.
      max_open_connections: 100,
      request_timeout: 300_000,
      log: { level: driver.ClickHouseLogLevel.OFF },
    });
  } catch {
    // The driver's error can hold the whole URL, with its password, so it is not kept as a cause.
    const message =
      'clickhouseProvider cannot read its url. Check its port and parameters, and write the user and the password with encodeURIComponent.';
    throw new ImkitError('INVALID_OPTION', message);
  }
}
