import { checkKeys, ImkitError, quote } from '../../language/error';
import { retrying } from '../async/retry';
import { memoryProvider } from '../memory/memory-provider';
import type { CallOptions, Provider, TableSchema } from '../provider';
import { scansIn, tablesOf } from '../relations';
import type { Scan } from '../scan';
import { ChangeFeed } from './change-feed';
import { parseAnswer, readText, strangerError } from './read-answer';
import { UserTracker, type Credentials } from './user-tracker';
import { WIRE_VERSION, type WireQuestion } from './wire';

type HeaderValues = Readonly<Record<string, string>>;

/** What `httpProvider` takes. */
export interface HttpProviderOptions {
  /** Where the server's handler is mounted. In a browser it may be relative. */
  readonly url: string | URL;
  /** Headers for every request. A function is called for each one, so tokens stay fresh. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Replaces the global `fetch`, to send cookies to another origin, for example. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /**
   * Says who is signed in. Without it or an `authorization` header, the server is asked that
   * before anything cached is shown.
   */
  readonly user?: (() => string | number | null | undefined) | undefined;
}

/** Stands for the user of a client that the server does not know. */
const NOBODY = '';

/** A provider whose tables are the sources behind a server's `createHandler`. */
export function httpProvider(options: HttpProviderOptions): Provider {
  checkOptions(options);
  const { headers: given = {}, user } = options;
  const url = String(options.url);
  const readHeaders = typeof given === 'function' ? given : () => given;
  const named = (): Credentials => user && JSON.stringify(user() ?? null);

  const tracker = new UserTracker({
    peek: () => named() ?? credentialsAtHand(readHeaders()),
    read: async () => named() ?? credentialsIn(await readHeaders()),
    ask: () => retrying(() => post({ kind: 'user' })),
  });

  const live = new Set<string>();
  const feed = new ChangeFeed(async (signal) =>
    send({ kind: 'changes' }, await readHeaders(), signal),
  );

  function send(
    request: WireQuestion,
    values: HeaderValues,
    signal?: AbortSignal,
  ): Promise<Response> {
    const headers = new Headers(values);
    headers.set('content-type', 'application/json');
    signal?.throwIfAborted();
    const body = JSON.stringify({ version: WIRE_VERSION, ...request });
    return (options.fetch ?? fetch)(url, { method: 'POST', headers, body, signal: signal ?? null });
  }

  async function post<Result>(
    request: WireQuestion,
    { signal }: CallOptions = {},
  ): Promise<Result> {
    const name = named();
    const values = await readHeaders();
    const credentials = name ?? credentialsIn(values);
    const unreachable = (cause: unknown): never => {
      signal?.throwIfAborted();
      const message = `Cannot reach ${quote(url)}. Check the connection and that the server is running.`;
      throw new ImkitError('UNREACHABLE', message, { cause });
    };
    const response = await send(request, values, signal).catch(unreachable);
    const answer = parseAnswer<Result>(await readText(response).catch(unreachable));
    if (response.status === 401) tracker.note(NOBODY, undefined);
    if (!answer) throw strangerError(url, response.status);
    if ('error' in answer) throw new ImkitError(answer.error.code, answer.error.message);
    const { changes } = tracker;
    tracker.note(answer.user, credentials);
    // The stream tells of what its own user may read.
    if (tracker.changes !== changes) feed.restart();
    return answer.result;
  }

  return {
    user: tracker,
    subscribe: feed.subscribe,
    async describe(table, call) {
      const schema = await post<TableSchema>({ kind: 'describe', table }, call);
      if (schema.isLive) {
        live.add(table);
        feed.want();
      }
      return schema;
    },
    async scan(scan, call) {
      refuseSql(scan);
      const tables = tablesOf(scan);
      // A scan of nothing but its own values needs no server.
      if (tables.length === 0) return memoryProvider({}).scan(scan, call);
      if (tables.some((table) => live.has(table))) await feed.beforeScan();
      return post({ kind: 'scan', scan }, call);
    },
  };
}

/** Headers tell of the user only if they hold the authorization. Others may go with any cookie. */
function credentialsIn(values: HeaderValues): Credentials {
  const isSigned = Object.keys(values).some((name) => name.toLowerCase() === 'authorization');
  return isSigned ? JSON.stringify(values) : undefined;
}

function credentialsAtHand(values: HeaderValues | Promise<HeaderValues>): Credentials {
  if (!(values instanceof Promise)) return credentialsIn(values);
  // The headers are asked for again by a caller that can wait, and that one hears of a failure.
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
