import { checkKeys, ImkitError, quote } from '../../language/error';
import { retrying } from '../async/retry';
import { memoryProvider } from '../memory/memory-provider';
import type { CallOptions, Provider } from '../provider';
import { scansIn, tablesOf } from '../relations';
import type { Scan } from '../scan';
import { ChangeFeed } from './change-feed';
import { parseResponse, readText, unexpectedResponseError } from './read-response';
import { UserTracker, type Credentials } from './user-tracker';
import { WIRE_VERSION, type WireRequestBody, type WireSchema } from './wire';

type HeaderValues = Readonly<Record<string, string>>;

/** The options of `httpProvider`. */
export interface HttpProviderOptions {
  /** Where the server's handler is mounted. In a browser it may be relative. */
  readonly url: string | URL;
  /** Headers for every request. A function is called for each one, so tokens stay fresh. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Replaces the global `fetch`, to send cookies to another origin, for example. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /**
   * Returns the id of the signed-in user. Without it or an `authorization` header, the provider
   * asks the server who the user is before any cached result is shown.
   */
  readonly user?: (() => string | number | null | undefined) | undefined;
}

/** The user id recorded when the server responds with 401. */
const UNAUTHENTICATED = '';

/** A provider whose tables are the sources behind a server's `createHandler`. */
export function httpProvider(options: HttpProviderOptions): Provider {
  checkOptions(options);
  const { headers: given = {}, user } = options;
  const url = String(options.url);
  const readHeaders = typeof given === 'function' ? given : () => given;
  const declaredUser = (): Credentials => user && JSON.stringify(user() ?? null);

  const tracker = new UserTracker({
    peek: () => declaredUser() ?? peekCredentials(readHeaders()),
    read: async () => declaredUser() ?? credentialsIn(await readHeaders()),
    requestUser: () => retrying(() => post({ kind: 'user' })),
  });

  let acceptsZones = true;
  const live = new Set<string>();
  const feed = new ChangeFeed(async (signal) =>
    send({ kind: 'changes' }, await readHeaders(), signal),
  );

  function send(
    request: WireRequestBody,
    values: HeaderValues,
    signal?: AbortSignal,
  ): Promise<Response> {
    const headers = new Headers(values);
    headers.set('content-type', 'application/json');
    signal?.throwIfAborted();
    const body = JSON.stringify(
      { version: WIRE_VERSION, ...request },
      acceptsZones ? undefined : withoutColumnZone,
    );
    return (options.fetch ?? fetch)(url, { method: 'POST', headers, body, signal: signal ?? null });
  }

  async function post<Result>(
    request: WireRequestBody,
    { signal }: CallOptions = {},
  ): Promise<Result> {
    const name = declaredUser();
    const values = await readHeaders();
    const credentials = name ?? credentialsIn(values);
    const unreachable = (cause: unknown): never => {
      signal?.throwIfAborted();
      const message = `Cannot reach ${quote(url)}. Check the connection and that the server is running.`;
      throw new ImkitError('UNREACHABLE', message, { cause });
    };
    const response = await send(request, values, signal).catch(unreachable);
    const reply = parseResponse<Result>(await readText(response).catch(unreachable));
    if (response.status === 401) tracker.record(UNAUTHENTICATED, undefined);
    if (!reply) throw unexpectedResponseError(url, response.status);
    if ('error' in reply) throw new ImkitError(reply.error.code, reply.error.message);
    const { changes } = tracker;
    tracker.record(reply.user, credentials);
    // The stream reports only what its user may read, so a new user needs a new stream.
    if (tracker.changes !== changes) feed.restart();
    return reply.result;
  }

  return {
    user: tracker,
    subscribe: feed.subscribe,
    async describe(table, call) {
      const { acceptsColumnZones = false, ...schema } = await post<WireSchema>(
        { kind: 'describe', table },
        call,
      );
      acceptsZones = acceptsColumnZones;
      if (schema.isLive) {
        live.add(table);
        feed.enable();
      }
      return schema;
    },
    async scan(scan, call) {
      refuseSql(scan);
      const tables = tablesOf(scan);
      // A scan of only virtual tables runs locally.
      if (tables.length === 0) return memoryProvider({}).scan(scan, call);
      if (tables.some((table) => live.has(table))) await feed.beforeScan();
      return post({ kind: 'scan', scan }, call);
    },
  };
}

/** A JSON replacer for a server that can only convert a column's times in UTC. */
function withoutColumnZone(this: { kind?: unknown }, key: string, value: unknown): unknown {
  return key === 'timeZone' && this.kind === 'column' ? undefined : value;
}

/**
 * Headers identify the user only if they include `authorization`. Otherwise a cookie may decide.
 */
function credentialsIn(values: HeaderValues): Credentials {
  const isSigned = Object.keys(values).some((name) => name.toLowerCase() === 'authorization');
  return isSigned ? JSON.stringify(values) : undefined;
}

function peekCredentials(values: HeaderValues | Promise<HeaderValues>): Credentials {
  if (!(values instanceof Promise)) return credentialsIn(values);
  // An asynchronous caller reads the headers again, and reports any failure.
  values.catch(() => undefined);
  return undefined;
}

function checkOptions(options: HttpProviderOptions): void {
  if (!options?.url) {
    const message = 'httpProvider needs the url of a handler, such as { url: "/api/imkit" }.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(options, ['url', 'headers', 'fetch', 'user'], 'INVALID_OPTION', 'httpProvider');
  if (options.user !== undefined && typeof options.user !== 'function') {
    const message = `The user of httpProvider is ${quote(options.user)}. Give a function that returns it.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
}

function refuseSql(scan: Scan): void {
  const aggregates = scansIn(scan).flatMap((each) => each.aggregates);
  const written = aggregates.find(({ aggregation }) => aggregation === 'sql');
  if (!written) return;
  const message = `The aggregate ${quote(written.sql)} is SQL, which is never sent to a server. Write it with fields instead.`;
  throw new ImkitError('UNSUPPORTED', message);
}
