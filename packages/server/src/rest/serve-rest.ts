import type { Datastore } from '@imkit/datastore';
import { checkKeys, ImkitError, quote, type Engine, type ErrorCode } from '@imkit/engine';
import type { AccessOptions } from '../access/access-options';
import type { Requester } from '../access/authenticate';
import { checkShape, parseBody } from '../http/parse-request';
import { readBody } from '../http/read-body';
import { RequestError, withRequestErrors } from '../http/request-error';
import { jsonResponse, methodNotAllowed } from '../http/responses';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import type { Limits } from '../limits/limits';
import { withTimeLimit } from '../limits/time-limit';
import type { ServiceContext } from './context';
import { createService } from './create-service';
import { withoutRepeatedKeys } from './repeated-keys';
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

/** Serves a datastore's REST API. It shares its limits and its per-user queues with scans. */
export function serveRest<User>(
  datastore: Datastore,
  { engine, rowFilters, restRowFilters = false, hooks = [] }: RestOptions<User>,
  limits: Limits,
  limiter: ConcurrencyLimiter,
): RestServer<User> {
  let lastChange: Promise<unknown> = Promise.resolve();
  const serialize: ServiceContext['serialize'] = (change) => {
    const result = lastChange.then(change);
    lastChange = result.catch(() => undefined);
    return result;
  };

  return async (request, { user, tag, rights, loadUnguardedView }) => {
    const { pathname, searchParams: search } = new URL(request.url);
    const found = matchRoutes(pathname, Object.values(ROUTES));
    if (!found) return rejectUnknownRoute(request.method, pathname);
    const route = found.routes.find(({ method }) => method === request.method);
    if (!route) return methodNotAllowed(found.routes.map(({ method }) => method));
    checkSearch(route, search);
    const body = route.body && checkShape(route.body, await readJson(request, limits));

    const stores = async (): Promise<StoreAccess> =>
      storeAccess(
        rights.visibleStores(datastore),
        rowFilters &&
          (await resolveRowFilterScope(datastore, engine, loadUnguardedView, restRowFilters)),
      );
    const run = async (signal: AbortSignal): Promise<unknown> => {
      const context = { datastore, rights, stores, limits, signal, serialize };
      const service = createService(context, hooks, { user, request });
      return route.run({ ...found.params, service, search, body }).catch(rethrowHookError);
    };
    const response = await withTimeLimit(
      (signal) => limiter.run(tag, () => run(signal), signal, route.writes ? undefined : datastore),
      limits,
      request.signal,
      route.writes,
    );
    return route.response
      ? jsonResponse(response, route.status)
      : new Response(null, { status: 204 });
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

async function readJson(request: Request, limits: Limits): Promise<unknown> {
  // Guards against CSRF: no HTML form can send this type, and a cross-origin script needs CORS to.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    const message = 'The request is not marked as JSON. Send content-type: application/json.';
    throw new RequestError('INVALID_REQUEST', message, 415);
  }
  const text = await readBody(request, limits);
  const body = parseBody(text, limits);
  const rewritten = withoutRepeatedKeys(text);
  return rewritten === text ? body : parseBody(rewritten, limits);
}

function rethrowHookError(error: unknown): never {
  if (!(error instanceof ImkitError) || error instanceof RequestError) throw error;
  const status = HOOK_STATUSES[error.code];
  throw status ? new RequestError(error.code, error.message, status) : error;
}
