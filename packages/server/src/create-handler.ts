import {
  checkKeys,
  ImkitError,
  WIRE_VERSION,
  type Engine,
  type ScanResult,
  type WireRequest,
  type WireResponse,
} from '@imkit/engine';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { admit, checkAccess, checkDatastore, type Visitor } from './access';
import { inTime, scanWithin } from './bounded-scan';
import { streamChanges } from './changes/change-stream';
import { flatSchema } from './flat-table';
import { LIMIT_NAMES, resolveLimits, type LimitOptions } from './limits';
import { Lines } from './lines';
import { OpenStreams } from './open-streams';
import { parseRequest } from './parse-request';
import { hearerOf } from './permissions/hearer';
import { isDatastore } from './permissions/rights';
import { admitToBranch, planScan } from './plan-scan';
import { readBody } from './read-body';
import { Refusal } from './refusal';
import { errorResponse, respond, wrongMethod } from './respond';
import { checkHooks, serveRest, type RestOptions } from './rest/serve-rest';

/** What `createHandler` takes. */
export interface HandlerOptions<User> extends RestOptions<User>, LimitOptions {
  /** Hears the cause of each failure that clients get no details of. The default logs it. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
}

/** Answers `httpProvider`, at whatever path it is mounted. */
export type Handler = (request: Request) => Promise<Response>;

const OPTION_KEYS = [
  ...['engine', 'authenticate', 'public', 'rowFilters', 'userKey', 'onError'],
  ...['datastore', 'identify', 'permissions', 'hooks'],
];

/** Serves the sources of an engine, and a datastore's REST API, over HTTP. It takes no SQL. */
export function createHandler<User = undefined>(options: HandlerOptions<User>): Handler {
  checkOptions(options);
  const { engine, datastore, authenticate, userKey, onError = logError } = options;
  const limits = resolveLimits(options, !authenticate && !userKey);
  const lines = new Lines(limits);
  const streams = new OpenStreams(limits);
  const rest = isDatastore(datastore) ? serveRest(datastore, options, limits, lines) : undefined;

  /** Answers from the provider itself. With no cache here, nothing can cross users. */
  async function answer(
    request: Exclude<WireRequest, { kind: 'changes' }>,
    { tag, rights, viewOf }: Visitor,
    signal: AbortSignal,
  ): Promise<unknown> {
    if (request.kind === 'user') return null;
    if (request.kind === 'describe') return flatSchema((await viewOf(request.table)).source);
    const { provider, scan } = await planScan(request.scan, viewOf);
    const run = async (): Promise<ScanResult> => {
      await admitToBranch(request.scan, provider, rights, engine);
      return scanWithin(provider, scan, limits, signal);
    };
    return lines.inTurn(tag, run, signal);
  }

  /** A stream lasts as long as its client does, so it takes no turn and has no time limit. */
  async function listen(request: Request, visitor: Visitor): Promise<Response> {
    const { signal } = request;
    const hearer = {
      ...(await hearerOf(visitor, engine, () => admit(request, engine, options))),
      onError: (error: unknown) => onError(error, request),
    };
    return streams.open(visitor.tag, () => streamChanges(engine, signal, hearer), signal);
  }

  async function serve(request: Request, visitor: Visitor<User>): Promise<Response> {
    const response = await rest?.(request, visitor);
    if (response) return response;
    if (request.method !== 'POST') return wrongMethod(['POST'], 'Call it with httpProvider.');
    const asked = parseRequest(await readBody(request, limits), limits);
    if (asked.kind === 'changes') return listen(request, visitor);
    const result = await inTime((signal) => answer(asked, visitor, signal), limits, request.signal);
    const user = authenticate && visitor.tag;
    return respond({ version: WIRE_VERSION, user, result } satisfies WireResponse<unknown>);
  }

  const app = new Hono<{ Bindings: { visitor: Visitor<User> } }>();
  app.all('*', compress({ encoding: 'gzip' }), ({ req, env }) => serve(req.raw, env.visitor));
  app.onError((error) => {
    throw error;
  });

  return async (request) => {
    try {
      return await app.fetch(request, { visitor: await admit(request, engine, options) });
    } catch (error) {
      // Nobody reads this answer, but a log of statuses should not count it as the server's fault.
      if (request.signal.aborted) return new Response(null, { status: 499 });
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
  checkDatastore(options);
  checkHooks(options);
}
