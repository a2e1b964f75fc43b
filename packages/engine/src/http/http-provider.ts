import { checkKeys, ImkitError, quote } from '../error';
import { memoryProvider } from '../memory/memory-provider';
import type { CallOptions, Provider } from '../scan/provider';
import { scansIn, tablesOf } from '../scan/relations';
import type { Scan } from '../scan/scan';
import { WIRE_VERSION, type WireRequest, type WireResponse } from './wire';

type HeaderValues = Readonly<Record<string, string>>;

/** What `httpProvider` takes. */
export interface HttpProviderOptions {
  /** Where the server's handler is mounted. In a browser it may be relative. */
  readonly url: string | URL;
  /** Headers for every request. A function is called for each one, so tokens stay fresh. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Replaces the global `fetch`, to send cookies to another origin, for example. */
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
}

/** What a proxy answers while the server behind it is away. */
const GATEWAY_STATUSES = [502, 503, 504];

/** A provider whose tables are the sources behind a server's `createHandler`. */
export function httpProvider(options: HttpProviderOptions): Provider {
  if (typeof options !== 'object' || !options.url) {
    const message = 'httpProvider needs the url of a handler, such as { url: "/api/imkit" }.';
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(options, ['url', 'headers', 'fetch'], 'INVALID_OPTION', 'httpProvider');
  const url = String(options.url);

  async function post<Result>(request: WireRequest, { signal }: CallOptions = {}): Promise<Result> {
    const { headers: given, fetch: send = fetch } = options;
    const headers = new Headers(typeof given === 'function' ? await given() : given);
    headers.set('content-type', 'application/json');
    signal?.throwIfAborted();
    const unreachable = (cause: unknown): never => {
      signal?.throwIfAborted();
      const message = `Cannot reach ${quote(url)}. Check the connection and that the server is running.`;
      throw new ImkitError('UNREACHABLE', message, { cause });
    };
    const init = { method: 'POST', headers, body: JSON.stringify(request), signal: signal ?? null };
    const response = await send(url, init).catch(unreachable);
    const answer = parseAnswer<Result>(await response.text().catch(unreachable));
    if (!answer) throw strangerError(url, response.status);
    if ('error' in answer) throw new ImkitError(answer.error.code, answer.error.message);
    return answer.result;
  }

  return {
    describe: (table, call) => post({ version: WIRE_VERSION, kind: 'describe', table }, call),
    async scan(scan, call) {
      refuseSql(scan);
      // A scan of nothing but its own values needs no server.
      if (tablesOf(scan).length === 0) return memoryProvider({}).scan(scan, call);
      return post({ version: WIRE_VERSION, kind: 'scan', scan }, call);
    },
  };
}

function refuseSql(scan: Scan): void {
  const aggregates = scansIn(scan).flatMap((each) => each.aggregates);
  const written = aggregates.find(({ aggregation }) => aggregation === 'sql');
  if (!written) return;
  const message = `The aggregate ${quote(written.sql)} is SQL, which is never sent to a server. Write it with fields instead.`;
  throw new ImkitError('UNSUPPORTED', message);
}

function parseAnswer<Result>(text: string): WireResponse<Result> | undefined {
  try {
    const body = JSON.parse(text) as WireResponse<Result>;
    // A server of another version still says so in an error of this shape.
    const isOurs =
      'error' in body
        ? typeof body.version === 'number' && typeof body.error.code === 'string'
        : body.version === WIRE_VERSION && 'result' in body;
    return isOurs ? body : undefined;
  } catch {
    return undefined;
  }
}

/** The error for an answer that came from something other than a handler, such as a proxy. */
function strangerError(url: string, status: number): ImkitError {
  const answered = `${quote(url)} answered with status ${status}`;
  if (GATEWAY_STATUSES.includes(status)) {
    return new ImkitError('UNREACHABLE', `${answered}. Try again shortly.`);
  }
  if (status === 401 || status === 403) {
    return new ImkitError('UNAUTHORIZED', `${answered}. Sign in, or check the headers.`);
  }
  const message = `${answered}, but not as imkit does. Check that createHandler is mounted there.`;
  return new ImkitError('PROVIDER_FAILED', message);
}
