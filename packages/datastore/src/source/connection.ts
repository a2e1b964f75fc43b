import { ImkitError, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';

/** The options that both drivers have. Any other of the driver's own may stand beside them. */
export interface ConnectionOptions {
  readonly host?: string | undefined;
  readonly port?: number | undefined;
  readonly user?: string | undefined;
  readonly password?: string | (() => string | Promise<string>) | undefined;
  readonly database?: string | undefined;
}

type Options = ConnectionOptions | Readonly<Record<string, unknown>>;
type Pool = { connect(): unknown } | { getConnection(...args: never[]): unknown };
type Supplied = Options | { query(...args: never[]): unknown };

/**
 * A driver's options, a pool that stays yours, or a supplier. That is called for each connection,
 * and gives options or an open connection, which the source then ends or releases.
 */
export type SqlConnection = Options | Pool | (() => Supplied | Promise<Supplied>);

/** A connection in use. One that is not known to be idle is dropped, even from a pool. */
export interface Lease<Client> {
  readonly client: Client;
  free(isIdle: boolean): Promise<void>;
}

export const CONNECT_TIMEOUT_MS = 10_000;

/** Whether something has a method, which is how pools and connections are told from options. */
export function hasMethod(value: object, name: string): boolean {
  return typeof Reflect.get(value, name) === 'function';
}

/** Waits for a connection. One that comes after an abort is given back at once. */
export async function awaitLease<Client>(
  lease: () => Promise<Lease<Client>>,
  signal: AbortSignal,
): Promise<Lease<Client>> {
  signal.throwIfAborted();
  const coming = lease();
  return untilAborted(coming, signal).catch((error: unknown) => {
    coming.then((late) => late.free(true)).catch(ignore);
    throw error;
  });
}

/** Makes a driver's client. Its error is dropped, as that may hold the whole URL. */
export function construct<Client>(driver: string, make: () => Client): Client {
  try {
    return make();
  } catch {
    const message = `${driver} cannot read the connection's url or options. In a url, write the password with encodeURIComponent.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
}

/** What a supplier gives, or else the options or the pool themselves. */
export async function supplied(connection: SqlConnection): Promise<object> {
  const given: unknown = typeof connection === 'function' ? await connection() : connection;
  if (typeof given === 'object' && given) return given;
  const message = 'The connection supplier must give options or an open connection.';
  throw new ImkitError('INVALID_OPTION', message);
}
