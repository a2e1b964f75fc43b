import { missingDriver } from '../missing-driver';

/** What the provider uses of a `Pool` from pg. */
export interface PostgresPool {
  connect(): Promise<PostgresClient>;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
  end(): Promise<void>;
}

/** What the provider uses of a pool's client. */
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

/** A pool of up to ten connections, each made when it is first needed. */
export async function openPool(url: string): Promise<PostgresPool> {
  const { default: pg } = await import('pg').catch(missingDriver('postgresProvider', 'pg'));
  const config = { connectionString: url, keepAlive: true, fallback_application_name: 'imkit' };
  // Set on the pool, the timeout would also fail scans that wait their turn.
  class Client extends pg.Client {
    constructor() {
      super({ ...config, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    }
  }
  return new pg.Pool({ Client, allowExitOnIdle: true });
}
