import { checkKeys, ImkitError, WIRE_VERSION, type Engine, type WireResponse } from '@imkit/engine';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { checkAccess, checkDatastore } from './access/access-options';
import { authenticateRequest, type Requester } from './access/authenticate';
import type { SourceView } from './access/source-view';
import { BatchRoute } from './batch/batch-route';
import { ScanService } from './batch/scan-service';
import { createChangeAuthorizer } from './changes/change-authorizer';
import { streamChanges } from './changes/change-stream';
import { parseRequest, type ParsedRequest } from './http/parse-request';
import { readBody } from './http/read-body';
import { RequestError } from './http/request-error';
import { errorResponse, jsonResponse, methodNotAllowed } from './http/responses';
import { ConcurrencyLimiter } from './limits/concurrency-limiter';
import { LIMIT_NAMES, resolveLimits, type LimitOptions } from './limits/limits';
import { StreamLimiter } from './limits/stream-limiter';
import { withTimeLimit } from './limits/time-limit';
import { isDatastore } from './permissions/rights';
import { checkHooks, checkRestRowFilters, serveRest, type RestOptions } from './rest/serve-rest';
import { flatSchema } from './scan/flat-table';
import { checkSharing, SHARE_NAMES } from './share/share-options';

/** The options of `createHandler`. */
export interface HandlerOptions<User> extends RestOptions<User>, LimitOptions {
  /**
   * For how many milliseconds to cache results from a provider that does not announce its changes.
   * The default is 0. Fixed and live data are cached until they change.
   */
  readonly maxAge?: number | undefined;
  /** The size of the result cache in cells. The default is 2 million, and 0 turns it off. */
  readonly maxCachedCells?: number | undefined;
  /**
   * Who shares an identical scan, running or cached: `all` users, only the same `user`, or `none`.
   * The default is `all`, or `user` if the provider runs your code, and so may depend on the caller.
   */
  readonly shareScans?: 'all' | 'user' | 'none' | undefined;
  /**
   * Called with the cause of each failure whose details are withheld from the client. The default
   * logs it with `console.error`.
   */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

/** A Fetch API handler for the requests of `httpProvider`. It can be mounted at any path. */
export type Handler = (request: Request) => Promise<Response>;

const OPTION_KEYS = [
  ...['engine', 'authenticate', 'public', 'rowFilters', 'userKey', 'onError'],
  ...['datastore', 'identify', 'permissions', 'hooks', 'restRowFilters'],
];

/**
 * Creates a handler that serves an engine's sources, and optionally a datastore's REST API, over
 * HTTP. It accepts no SQL from clients.
 */
export function createHandler<User = undefined>(options: HandlerOptions<User>): Handler {
  checkOptions(options);
  const { engine, datastore, authenticate, userKey, onError = logError } = options;
  const limits = resolveLimits(options, !authenticate && !userKey);
  const limiter = new ConcurrencyLimiter(limits);
  const streamLimiter = new StreamLimiter(limits);
  const rest = isDatastore(datastore) ? serveRest(datastore, options, limits, limiter) : undefined;
  const scans = new ScanService(options, limits, limiter);
  const batches = new BatchRoute(scans, onError);
  // JSON has no Infinity.
  const batchLimits = {
    scans: Math.min(limits.maxBatchScans, Number.MAX_SAFE_INTEGER),
    bytes: Math.min(limits.maxBodyBytes, Number.MAX_SAFE_INTEGER),
  };

  /** Answers a request that has one result. */
  async function execute(
    parsed: Exclude<ParsedRequest, { kind: 'changes' | 'batch' }>,
    request: Request,
    requester: Requester,
  ): Promise<unknown> {
    const { signal } = request;
    switch (parsed.kind) {
      case 'user':
        return null;
      case 'cancel':
        batches.cancel(parsed.batch, parsed.scans, requester);
        return null;
      case 'describe': {
        scans.freshness.recordDescription(request, requester.tag);
        const load = (): Promise<SourceView> => requester.loadView(parsed.table);
        const { source } = await withTimeLimit(load, limits, signal);
        return { ...flatSchema(source), acceptsColumnZones: true, batchLimits };
      }
      case 'scan':
        return scans.answerBatch([{ scan: parsed.scan, signal }], { request, requester })[0];
    }
  }

  /** A stream stays open while its client does, so the concurrency and time limits do not apply. */
  async function openChangeStream(request: Request, requester: Requester): Promise<Response> {
    const { signal } = request;
    const authenticateAgain = (): Promise<Requester> =>
      authenticateRequest(request, engine, options);
    const authorizer = {
      ...(await createChangeAuthorizer(requester, engine, authenticateAgain)),
      onError: (error: unknown) => onError(error, request),
    };
    return streamLimiter.open(
      requester.tag,
      () => streamChanges(engine, signal, authorizer),
      signal,
    );
  }

  async function serve(request: Request, requester: Requester<User>): Promise<Response> {
    const response = await rest?.(request, requester);
    if (response) return response;
    if (request.method !== 'POST') return methodNotAllowed(['POST'], 'Call it with httpProvider.');
    const parsed = parseRequest(await readBody(request, limits), limits);
    if (parsed.kind === 'changes') return openChangeStream(request, requester);
    const user = authenticate && requester.tag;
    if (parsed.kind === 'batch') return batches.respond(parsed, request, requester, user);
    const result = await execute(parsed, request, requester);
    return jsonResponse({ version: WIRE_VERSION, user, result } satisfies WireResponse<unknown>);
  }

  const app = new Hono<{ Bindings: { requester: Requester<User> } }>();
  app.all('*', compress({ encoding: 'gzip' }), ({ req, env }) => serve(req.raw, env.requester));
  app.onError((error) => {
    throw error;
  });

  return async (request) => {
    try {
      const requester = await authenticateRequest(request, engine, options);
      return await app.fetch(request, { requester });
    } catch (error) {
      // The client has disconnected. Status 499 keeps access logs from counting a server error.
      if (request.signal.aborted) return new Response(null, { status: 499 });
      if (!(error instanceof RequestError)) onError(error, request);
      return errorResponse(error);
    }
  };
}

function logError(error: unknown): void {
  console.error('imkit could not answer a request:', error);
}

function checkOptions<User>(options: HandlerOptions<User>): void {
  checkKeys(
    options,
    [...OPTION_KEYS, ...LIMIT_NAMES, ...SHARE_NAMES],
    'INVALID_OPTION',
    'createHandler',
  );
  if (typeof (options.engine as Engine | undefined)?.describe !== 'function') {
    throw new ImkitError('INVALID_OPTION', 'createHandler needs an engine, from createEngine.');
  }
  checkAccess(options);
  checkDatastore(options);
  checkHooks(options);
  checkRestRowFilters(options);
  checkSharing(options);
}
