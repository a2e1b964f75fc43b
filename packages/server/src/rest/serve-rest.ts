import type { Datastore } from '@imkit/datastore';
import { checkKeys, ImkitError, quote, type Engine, type ErrorCode } from '@imkit/engine';
import type { AccessOptions } from '../access/access-options';
import type { Requester } from '../access/authenticate';
import { checkShape, parseBody } from '../http/parse-request';
import { readBody } from '../http/read-body';
import { RequestError, withRequestErrors } from '../http/request-error';
import { methodNotAllowed } from '../http/responses';
import type { BodyPacer } from '../limits/body-pacer';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import type { Limits } from '../limits/limits';
import type { Lease, MemoryLimiter } from '../limits/memory-limiter';
import { withTimeLimit } from '../limits/time-limit';
import type { ServiceContext } from './context';
import { createService } from './create-service';
import { withoutRepeatedKeys } from './repeated-keys';
import { respond } from './respond';
import { PREFIX, matchRoutes, type RestRoute } from './route';
import { ROUTES } from './routes';
import { resolveRowFilterScope } from './row-filter-scope';
import type { DatastoreHook } from './service';
import { storeAccess, type StoreAccess } from './store-access';

/** The options of `createHandler` that the REST API reads. */
export interface RestOptions<User> extends AccessOptions<User> {
  /** The engine whose sources clients can query. */
  readonly engine: Engine;
  /**
   * Middleware between the REST API and the datastore, called in this order. Scans do not pass
   * through hooks.
   */
  readonly hooks?: readonly DatastoreHook<User>[] | undefined;
  /**
   * Makes the REST API apply `rowFilters`: a user reads their own rows, and may not write any other.
   * By default it refuses a store to a user who may see only some of its rows.
   */
  readonly restRowFilters?: boolean | undefined;
}

/** Handles a request, or resolves to undefined if its path is outside the REST API. */
export type RestServer<User> = (
  request: Request,
  requester: Requester<User>,
) => Promise<Response | undefined>;

/** What the REST API shares with scans, so that a user has one quota for both. */
interface SharedLimiters {
  readonly limiter: ConcurrencyLimiter;
  readonly memory: MemoryLimiter;
  readonly pacer: BodyPacer;
}

/** The error codes with which a hook can reject a request. The client sees the message. */
const HOOK_STATUSES: Partial<Record<ErrorCode, number>> = {
  UNAUTHORIZED: 403,
  INVALID_REQUEST: 400,
};

/** Validates the `hooks` option, which needs a datastore. */
export function checkHooks<User>({ hooks, datastore }: RestOptions<User>): void {
  if (hooks === undefined) return;
  if (datastore && hooks instanceof Array && hooks.every((hook) => typeof hook === 'function'))
    return;
  const message = 'hooks must be an array of functions, beside the datastore that they are for.';
  throw new ImkitError('INVALID_OPTION', message);
}

/** Validates the `restRowFilters` option. Without `rowFilters`, it would protect nothing. */
export function checkRestRowFilters<User>(options: RestOptions<User>): void {
  const { restRowFilters = false, datastore, rowFilters } = options;
  if (restRowFilters === false || (restRowFilters === true && datastore && rowFilters)) return;
  const message =
    'restRowFilters must be true or false, and true needs a datastore and rowFilters.';
  throw new ImkitError('INVALID_OPTION', message);
}

/** Serves a datastore's REST API. */
export function serveRest<User>(
  datastore: Datastore,
  { engine, rowFilters, restRowFilters = false, hooks = [] }: RestOptions<User>,
  limits: Limits,
  { limiter, memory, pacer }: SharedLimiters,
): RestServer<User> {
  let lastChange: Promise<unknown> = Promise.resolve();
  const serialize: ServiceContext['serialize'] = (change) => {
    const result = lastChange.then(change);
    lastChange = result.catch(() => undefined);
    return result;
  };

  async function readJson(
    schema: NonNullable<RestRoute['body']>,
    request: Request,
    tag: Requester['tag'],
    lease: Lease,
  ): Promise<unknown> {
    checkContentType(request);
    const text = await readBody(request, limits, lease);
    // Each pass over a large body holds the thread, so other requests run between two of them.
    const inTurn = async <Result>(pass: () => Result): Promise<Result> => {
      await pacer.wait(tag, text.length);
      request.signal.throwIfAborted();
      return pass();
    };
    const body = await inTurn(() => parseBody(text, limits));
    const rewritten = await inTurn(() => withoutRepeatedKeys(text));
    return inTurn(() =>
      checkShape(schema, rewritten === text ? body : parseBody(rewritten, limits)),
    );
  }

  return async (request, { user, tag, rights, loadUnguardedView }) => {
    const { pathname, searchParams: search } = new URL(request.url);
    const found = matchRoutes(pathname, Object.values(ROUTES));
    if (!found) return rejectUnknownRoute(request.method, pathname);
    const route = found.routes.find(({ method }) => method === request.method);
    if (!route) return methodNotAllowed(found.routes.map(({ method }) => method));
    checkSearch(route, search);

    const stores = async (): Promise<StoreAccess> =>
      storeAccess(
        rights.visibleStores(datastore),
        rowFilters &&
          (await resolveRowFilterScope(datastore, engine, loadUnguardedView, restRowFilters)),
      );
    const lease = memory.lease(tag);
    try {
      const body = route.body && (await readJson(route.body, request, tag, lease));
      const run = async (signal: AbortSignal): Promise<unknown> => {
        const context = { datastore, rights, stores, limits, signal, serialize };
        const service = createService(context, hooks, { user, request });
        return route.run({ ...found.params, service, search, body }).catch(rethrowHookError);
      };
      const pool = route.writes ? undefined : datastore;
      const result = await withTimeLimit(
        (signal) => limiter.run(tag, () => run(signal), signal, pool),
        limits,
        request.signal,
        route.writes,
      );
      return respond(route, result, { request, lease, limits });
    } catch (error) {
      lease.release();
      throw error;
    }
  };
}

/**
 * Throws a 404 for an unknown path under the REST prefix, which would otherwise be reported as an
 * invalid scan.
 */
function rejectUnknownRoute(method: string, pathname: string): undefined {
  // Scans are posted to the mount path, which may itself contain the prefix.
  const rest = method === 'POST' ? '/(stores|references|branches)/' : '(/|$)';
  if (!new RegExp(PREFIX + rest).test(pathname)) return undefined;
  const message = `The REST API has no route ${quote(pathname)}. ${PREFIX}/openapi.json lists them.`;
  throw new RequestError('INVALID_REQUEST', message, 404);
}

/**
 * Rejects unknown query parameters, so that a client cannot assume that a condition was applied.
 */
function checkSearch({ search: known = {} }: RestRoute, search: URLSearchParams): void {
  withRequestErrors(() =>
    checkKeys(Object.fromEntries(search), Object.keys(known), 'INVALID_REQUEST', 'the URL'),
  );
}

function checkContentType(request: Request): void {
  // Guards against CSRF: no HTML form can send this type, and a cross-origin script needs CORS to.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    const message = 'The request is not marked as JSON. Send content-type: application/json.';
    throw new RequestError('INVALID_REQUEST', message, 415);
  }
}

function rethrowHookError(error: unknown): never {
  if (!(error instanceof ImkitError) || error instanceof RequestError) throw error;
  const status = HOOK_STATUSES[error.code];
  throw status ? new RequestError(error.code, error.message, status) : error;
}
