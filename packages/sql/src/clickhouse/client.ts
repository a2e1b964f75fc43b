import { ImkitError } from '@imkit/engine';
import { missingDriver } from '../missing-driver';

/** The methods that the provider calls on a client from `@clickhouse/client`. */
export interface ClickHouseClient {
  exec(request: {
    query: string;
    query_id?: string;
    abort_signal?: AbortSignal;
    clickhouse_settings?: Record<string, string>;
  }): Promise<{ stream: AsyncIterable<Uint8Array> & { destroy(): unknown } }>;
  close(): Promise<void>;
}

/** Creates a client with keep-alive connections and with the driver's logging off. */
export async function openClient(url: string): Promise<ClickHouseClient> {
  const driver = await import('@clickhouse/client').catch(
    missingDriver('clickhouseProvider', '@clickhouse/client'),
  );
  try {
    return driver.createClient({
      url,
      application: 'imkit',
      // A KILL QUERY request must not queue behind other requests.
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
