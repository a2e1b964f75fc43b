import { checkKeys, ImkitError, WIRE_VERSION, type Engine, type WireRequest } from '@imkit/engine';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { compress } from 'hono/compress';
import { admit, checkAccess, type AccessOptions, type Visitor } from './access';
import { inTime, scanWithin } from './bounded-scan';
import { flatSchema } from './flat-table';
import { LIMIT_NAMES, pastLimit, resolveLimits, type LimitOptions } from './limits';
import { Lines } from './lines';
import { parseRequest } from './parse-request';
import { planScan } from './plan-scan';
import { Refusal } from './refusal';
import { errorResponse, respond } from './respond';

/** What `createHandler` takes. */
export interface HandlerOptions<User> extends AccessOptions<User>, LimitOptions {
  /** Its sources, with all of their fields, are what clients can read. */
  readonly engine: Engine;
  /** Hears the cause of each failure that clients get no details of. The default logs it. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

/** Answers `httpProvider`, at whatever path it is mounted. */
export type Handler = (request: Request) => Promise<Response>;

const OPTION_KEYS = ['engine', 'authenticate', 'public', 'rowFilters', 'userKey', 'onError'];

/** Serves the sources of an engine over HTTP. It takes scans, never SQL. */
export function createHandler<User = undefined>(options: HandlerOptions<User>): Handler {
  checkOptions(options);
  const { engine, authenticate, userKey, onError = logError } = options;
  const limits = resolveLimits(options, !authenticate && !userKey);
  const lines = new Lines(limits);

  /** Answers from the provider itself. With no cache here, nothing can cross users. */
  async function answer(
    request: WireRequest,
    { tag, viewOf }: Visitor,
    signal: AbortSignal,
  ): Promise<unknown> {
    if (request.kind === 'user') return null;
    if (request.kind === 'describe') return flatSchema((await viewOf(request.table)).source);
    const { provider, scan } = await planScan(request.scan, viewOf);
    return lines.inTurn(tag, () => scanWithin(provider, scan, limits, signal), signal);
  }

  const app = new Hono<{ Bindings: { visitor: Visitor; dropped: AbortSignal } }>();
  const limitBody = bodyLimit({
    maxSize: limits.maxBodyBytes,
    onError() {
      throw pastLimit('maxBodyBytes', limits);
    },
  });
  app.post(
    '*',
    compress({ encoding: 'gzip' }),
    limitBody,
    async ({ req, env: { visitor, dropped } }) => {
      const request = parseRequest(await req.text(), limits);
      const result = await inTime((signal) => answer(request, visitor, signal), limits, dropped);
      return respond({ version: WIRE_VERSION, user: authenticate && visitor.tag, result });
    },
  );
  app.notFound(() => {
    const message = 'This handler takes POST requests. Call it with httpProvider.';
    const response = errorResponse(new Refusal('INVALID_REQUEST', message, 405));
    response.headers.set('allow', 'POST');
    return response;
  });
  app.onError((error) => {
    throw error;
  });

  return async (request) => {
    const dropped = request.signal;
    try {
      return await app.fetch(request, { visitor: await admit(request, engine, options), dropped });
    } catch (error) {
      // Nobody reads this answer, but a log of statuses should not count it as the server's fault.
      if (dropped.aborted) return new Response(null, { status: 499 });
      if (!(error instanceof Refusal)) onError(error, request);
      return errorResponse(error);
    }
  };
}

function logError(error: unknown): void {
  console.error('imkit could not answer a request:', error);
}

function checkOptions<User>(options: HandlerOptions<User>): void {
  checkKeys(options, [...OPTION_KEYS, ...LIMIT_NAMES], 'INVALID_OPTION', 'createHandler');
  if (typeof (options.engine as Engine | undefined)?.describe !== 'function') {
    throw new ImkitError('INVALID_OPTION', 'createHandler needs an engine, from createEngine.');
  }
  checkAccess(options);
}
