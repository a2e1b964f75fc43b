import { WIRE_VERSION, type WireResponse } from '@imkit/engine';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { authenticateRequest, type Requester } from './access/authenticate';
import type { SourceView } from './access/source-view';
import { BatchRoute } from './batch/batch-route';
import { ScanService } from './batch/scan-service';
import { createChangeAuthorizer } from './changes/change-authorizer';
import { streamChanges } from './changes/change-stream';
import { checkOptions, type HandlerOptions } from './handler-options';
import { parseRequest, type ParsedRequest } from './http/parse-request';
import { readBody } from './http/read-body';
import { RequestError } from './http/request-error';
import { errorResponse, jsonResponse, methodNotAllowed } from './http/responses';
import { BodyPacer } from './limits/body-pacer';
import { ConcurrencyLimiter } from './limits/concurrency-limiter';
import { resolveLimits } from './limits/limits';
import { MemoryLimiter } from './limits/memory-limiter';
import { StreamLimiter } from './limits/stream-limiter';
import { withTimeLimit } from './limits/time-limit';
import { HealthCheck, healthResponse, isHealthRequest } from './operate/health';
import { scanEventOf, type ScanObserver } from './operate/scan-event';
import { closedError, Shutdown } from './operate/shutdown';
import { isDatastore } from './permissions/rights';
import { serveRest } from './rest/serve-rest';
import { flatSchema } from './scan/flat-table';

/** A Fetch API handler for the requests of `httpProvider`. It can be mounted at any path. */
export type Handler = (request: Request) => Promise<Response>;

/** The handler that `createHandler` returns. */
export interface ClosableHandler extends Handler {
  /**
   * Refuses new requests with 503, ends the streams of changes, and resolves when the running scans
   * and requests have ended. It closes neither the engine nor its providers.
   */
  close(): Promise<void>;
}

/**
 * Creates a handler that serves an engine's sources, and optionally a datastore's REST API, over
 * HTTP. It accepts no SQL from clients.
 */
export function createHandler<User = undefined>(options: HandlerOptions<User>): ClosableHandler;
/** `ReturnType` reads the last signature, so that it names a type which any handler fits. */
export function createHandler<User = undefined>(options: HandlerOptions<User>): Handler;
export function createHandler<User>(options: HandlerOptions<User>): ClosableHandler {
  checkOptions(options);
  const { engine, datastore, authenticate, userKey, onScan, onError = logError } = options;
  const limits = resolveLimits(options, !authenticate && !userKey);
  const limiter = new ConcurrencyLimiter(limits);
  const streamLimiter = new StreamLimiter(limits);
  const memory = new MemoryLimiter(limits);
  const pacer = new BodyPacer();
  const rest = isDatastore(datastore)
    ? serveRest(datastore, options, limits, { limiter, memory, pacer })
    : undefined;
  const health = new HealthCheck(engine, limits.maxQueryMs);
  const shutdown = new Shutdown();
  const observe: ScanObserver = (result, trace, request, requester) => {
    void shutdown.track(result);
    if (!onScan) return;
    void shutdown.track(
      scanEventOf<User>(result, trace, request, requester)
        .then(onScan)
        .catch((error: unknown) => onError(error, request)),
    );
  };
  const scans = new ScanService(options, limits, limiter, observe);
  const batches = new BatchRoute(scans, limits, onError);
  // JSON has no Infinity.
  const batchLimits = {
    scans: Math.min(limits.maxBatchScans, Number.MAX_SAFE_INTEGER),
    bytes: Math.min(limits.maxBodyBytes, Number.MAX_SAFE_INTEGER),
  };

  /** Answers a request that is no scan and has one result. */
  async function execute(
    parsed: Exclude<ParsedRequest, { kind: 'changes' | 'batch' | 'scan' }>,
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
      onClose: shutdown.onClose,
    };
    if (shutdown.hasBegun) throw closedError();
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
    const lease = memory.lease(requester.tag);
    try {
      const body = await readBody(request, limits, lease);
      await pacer.wait(requester.tag, body.length);
      request.signal.throwIfAborted();
      const parsed = parseRequest(body, limits);
      const user = authenticate && requester.tag;
      // The response to scans holds the lease until it is sent.
      const sender = { request, requester, lease };
      if (parsed.kind === 'batch') return batches.respond(parsed, sender, user);
      if (parsed.kind === 'scan') return await batches.respondToScan(parsed.scan, sender, user);
      lease.release();
      if (parsed.kind === 'changes') return await openChangeStream(request, requester);
      const result = await execute(parsed, request, requester);
      return jsonResponse({ version: WIRE_VERSION, user, result } satisfies WireResponse<unknown>);
    } catch (error) {
      lease.release();
      throw error;
    }
  }

  const app = new Hono<{ Bindings: { requester: Requester<User> } }>();
  app.all('*', compress({ encoding: 'gzip' }), ({ req, env }) => serve(req.raw, env.requester));
  app.onError((error) => {
    throw error;
  });

  async function handle(request: Request): Promise<Response> {
    try {
      if (isHealthRequest(request)) {
        const report = (error: unknown): void => onError(error, request);
        return healthResponse(!shutdown.hasBegun && (await health.isUp(report)));
      }
      if (shutdown.hasBegun) throw closedError();
      const requester = await authenticateRequest(request, engine, options);
      return await app.fetch(request, { requester });
    } catch (error) {
      // The client has disconnected. Status 499 keeps access logs from counting a server error.
      if (request.signal.aborted) return new Response(null, { status: 499 });
      if (!(error instanceof RequestError)) onError(error, request);
      return errorResponse(error);
    }
  }

  async function respond(request: Request): Promise<Response> {
    const response = await shutdown.track(handle(request));
    // A client that went on using its connection would keep the app's server from closing.
    if (shutdown.hasBegun) response.headers.set('connection', 'close');
    return response;
  }

  const close = (): Promise<void> => shutdown.close(limits.maxQueryMs).then(() => scans.close());
  return Object.assign(respond, { close });
}

function logError(error: unknown): void {
  console.error('imkit could not answer a request:', error);
}
