import { missingDriver } from '../missing-driver';

/** The methods that the provider calls on a `Pool` from `pg`. */
export interface PostgresPool {
  readonly options?: { readonly max?: number | undefined } | undefined;
  connect(): Promise<PostgresClient>;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
  end(): Promise<void>;
}

/** The methods that the provider calls on a pool's client. */
export interface PostgresClient {
  query(query: {
    text: string;
    values: string[];
    rowMode: 'array';
    types: { getTypeParser(): (text: string) => string };
  }): Promise<{ rows: (string | null)[][]; fields: { dataTypeID: number }[] }>;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
  release(destroy?: boolean): void;
}

const CONNECT_TIMEOUT_MS = 10_000;

/** Creates a pool of up to ten connections, each opened on demand. */
export async function openPool(url: string): Promise<PostgresPool> {
  const { default: pg } = await import('pg').catch(missingDriver('postgresProvider', 'pg'));
  const config = { connectionString: url, keepAlive: true, fallback_application_name: 'imkit' };
  // The timeout is set on the client. On the pool, it would also fail scans that are only queued.
  class Client extends pg.Client {
    constructor() {
      super({ ...config, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    }
  }
  return new pg.Pool({ Client, allowExitOnIdle: true });
}
