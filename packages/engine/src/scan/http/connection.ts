import { ImkitError, quote } from '../../language/error';
import { retrying } from '../async/retry';
import { ChangeFeed } from './change-feed';
import { parseResponse, readText, unexpectedResponseError } from './read-response';
import { RetryAfter } from './retry-after';
import { UserTracker, type Credentials } from './user-tracker';
import { BATCH_CONTENT_TYPE, WIRE_VERSION, type WireRequestBody } from './wire';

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

/** A response whose body has not been read. */
interface Opened {
  readonly response: Response;
  /** Records the user that the body names. Call it before any result is used. */
  readonly recordUser: (user: string | undefined) => void;
}

/** Sends requests to a handler, and tracks the user that it reports. */
export class Connection {
  /** Whether the server accepts a `timeZone` on a column. */
  acceptsZones = true;
  readonly tracker = new UserTracker({
    peek: () => this.#declaredUser() ?? peekCredentials(this.#headers()),
    read: async () => this.#declaredUser() ?? credentialsIn(await this.#headers()),
    requestUser: () => retrying(() => this.post({ kind: 'user' })),
  });
  readonly feed = new ChangeFeed(
    async (signal) => (await this.open({ kind: 'changes' }, signal)).response,
  );
  readonly retryAfter = new RetryAfter();
  /** A server that has no room for another stream may still have room for scans. */
  readonly #streamRetryAfter = new RetryAfter();
  readonly #options: HttpProviderOptions;
  readonly #url: string;

  constructor(options: HttpProviderOptions) {
    this.#options = options;
    this.#url = String(options.url);
  }

  /** Sends a request, and returns its one result. */
  async post<Result>(request: WireRequestBody, signal?: AbortSignal): Promise<Result> {
    return this.read(await this.open(request, signal), signal);
  }

  /** Sends a request, and resolves when the response begins. */
  async open(request: WireRequestBody, signal?: AbortSignal): Promise<Opened> {
    const retryAfter = request.kind === 'changes' ? this.#streamRetryAfter : this.retryAfter;
    // A cancellation only relieves a busy server.
    if (retryAfter.isWaiting && request.kind !== 'cancel') await retryAfter.wait(signal);
    const name = this.#declaredUser();
    const values = await this.#headers();
    const response = await this.#send(request, values, signal).catch(this.#failure(signal));
    retryAfter.read(response);
    if (response.status === 401) throw await this.#signOut(response);
    const recordUser = (user: string | undefined): void => {
      const { changes, isSignedOut } = this.tracker;
      this.tracker.record(user, name ?? credentialsIn(values));
      // The stream reports only what its user may read, so a new user needs a new stream.
      if (this.tracker.changes === changes) return;
      if (isSignedOut) this.feed.startAfresh();
      else this.feed.restart();
    };
    return { response, recordUser };
  }

  /** Reads a response that holds one result, or throws its error. */
  async read<Result>({ response, recordUser }: Opened, signal?: AbortSignal): Promise<Result> {
    const reply = parseResponse<Result>(await readText(response).catch(this.#failure(signal)));
    if (!reply) throw unexpectedResponseError(this.#url, response.status);
    if ('error' in reply) throw new ImkitError(reply.error.code, reply.error.message);
    recordUser(reply.user);
    return reply.result;
  }

  /** The error for a request that got no response, or only part of one. */
  unreachable(cause?: unknown): ImkitError {
    const message = `Cannot reach ${quote(this.#url)}. Check the connection and that the server is running.`;
    return new ImkitError('UNREACHABLE', message, { cause });
  }

  /** Records that nobody is signed in, and returns the error of the 401 that says so. */
  async #signOut(response: Response): Promise<ImkitError> {
    const reply = parseResponse(await readText(response).catch(() => ''));
    const error =
      reply && 'error' in reply
        ? new ImkitError(reply.error.code, reply.error.message)
        : unexpectedResponseError(this.#url, response.status);
    this.tracker.signOut(error);
    return error;
  }

  #failure(signal: AbortSignal | undefined): (cause: unknown) => never {
    return (cause) => {
      signal?.throwIfAborted();
      throw this.unreachable(cause);
    };
  }

  #send(request: WireRequestBody, values: HeaderValues, signal?: AbortSignal): Promise<Response> {
    const headers = new Headers(values);
    headers.set('content-type', 'application/json');
    // This also tells the server that the client will say when it needs fresh answers.
    headers.append('accept', `${BATCH_CONTENT_TYPE}, */*`);
    signal?.throwIfAborted();
    const body = JSON.stringify(
      { version: WIRE_VERSION, ...request },
      this.acceptsZones ? undefined : withoutColumnZone,
    );
    const init = { method: 'POST', headers, body, signal: signal ?? null };
    return (this.#options.fetch ?? fetch)(this.#url, init);
  }

  #headers(): HeaderValues | Promise<HeaderValues> {
    const { headers = {} } = this.#options;
    return typeof headers === 'function' ? headers() : headers;
  }

  #declaredUser(): Credentials {
    const { user } = this.#options;
    return user && JSON.stringify(user() ?? null);
  }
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
