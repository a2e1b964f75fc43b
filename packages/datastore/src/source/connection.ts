import { ImkitError, untilAborted } from '@imkit/engine';
import { ignore } from '@imkit/sql';

/**
 * The connection options that `pg` and `mysql2` share. The driver's other options are allowed too.
 */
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
 * How to connect: a driver's options, your own pool, or a supplier function. The source never ends
 * your pool. A supplier is called for each connection, and returns options or an open connection,
 * which the source ends or releases after use.
 */
export type SqlConnection = Options | Pool | (() => Supplied | Promise<Supplied>);

/** A borrowed connection. `free(false)` destroys it, even if it is pooled, since it may be busy. */
export interface Lease<Client> {
  readonly client: Client;
  free(isIdle: boolean): Promise<void>;
}

export const CONNECT_TIMEOUT_MS = 10_000;

/** Whether an object has a method. This distinguishes pools and connections from options. */
export function hasMethod(value: object, name: string): boolean {
  return typeof Reflect.get(value, name) === 'function';
}

/** Waits for a connection. One that arrives after an abort is released at once. */
export async function awaitLease<Leased extends Lease<unknown>>(
  lease: () => Promise<Leased>,
  signal: AbortSignal,
): Promise<Leased> {
  signal.throwIfAborted();
  const pending = lease();
  return untilAborted(pending, signal).catch((error: unknown) => {
    pending.then((late) => late.free(true)).catch(ignore);
    throw error;
  });
}

/**
 * Creates a driver's client. The driver's error is discarded, since it may contain the whole URL.
 */
export function constructClient<Client>(driver: string, make: () => Client): Client {
  try {
    return make();
  } catch {
    const message = `${driver} cannot read the connection's url or options. In a url, write the password with encodeURIComponent.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
}

/** Calls the supplier if there is one, and otherwise returns the options or the pool. */
export async function resolveConnection(connection: SqlConnection): Promise<object> {
  const given: unknown = typeof connection === 'function' ? await connection() : connection;
  if (typeof given === 'object' && given) return given;
  const message = 'The connection supplier must give options or an open connection.';
  throw new ImkitError('INVALID_OPTION', message);
}
