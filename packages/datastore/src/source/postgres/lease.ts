import { cancelPostgres, ignore, missingDriver } from '@imkit/sql';
import {
  CONNECT_TIMEOUT_MS,
  constructClient,
  hasMethod,
  resolveConnection,
  type Lease,
  type SqlConnection,
} from '../connection';

/** The methods that a cursor calls on a pg client. */
export interface Client {
  query(query: object): Promise<{
    rows: (string | null)[][];
    fields: { name: string; dataTypeID: number }[];
  }>;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
  end(): Promise<void>;
  /** Only a pool's client has this. */
  release?(destroy: boolean): void;
}

/** A leased client, and a way to stop its running statement. */
export interface PostgresLease extends Lease<Client> {
  cancel(): Promise<void>;
}

/** Takes a client from a pool or a supplier, or else opens one. */
export async function leaseClient(connection: SqlConnection): Promise<PostgresLease> {
  const given = await resolveConnection(connection);
  const client = await clientOf(given);
  // Without an error listener, losing the connection between fetches would crash the process.
  client.on('error', ignore);
  return {
    client,
    cancel: () => cancelPostgres(client, given).catch(ignore),
    async free(isIdle) {
      if (!client.release) return client.end().catch(ignore);
      client.release(!isIdle);
      if (isIdle) client.off('error', ignore);
    },
  };
}

async function clientOf(given: object): Promise<Client> {
  if (hasMethod(given, 'query') && !('totalCount' in given)) return given as Client;
  if (hasMethod(given, 'connect')) return (given as { connect(): Promise<Client> }).connect();
  const { default: pg } = await import('pg').catch(missingDriver('createSqlSource', 'pg'));
  const defaults = {
    keepAlive: true,
    fallback_application_name: 'imkit',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  };
  const client = constructClient('pg', () => new pg.Client({ ...defaults, ...given }));
  await client.connect().catch((error: unknown) => {
    // pg leaves the socket open when the failure is on its side, such as a missing password.
    client.end().catch(ignore);
    throw error;
  });
  return client;
}
