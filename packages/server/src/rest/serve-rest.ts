import type { Datastore } from '@imkit/datastore';
import { checkKeys, ImkitError, quote, type Engine, type ErrorCode } from '@imkit/engine';
import type { AccessOptions, Visitor } from '../access';
import { inTime } from '../bounded-scan';
import type { Limits } from '../limits';
import type { Lines } from '../lines';
import { checkShape, parseBody } from '../parse-request';
import { readBody } from '../read-body';
import { Refusal, refusing } from '../refusal';
import { respond, wrongMethod } from '../respond';
import type { Context } from './context';
import { createService } from './create-service';
import { withoutRepeatedKeys } from './repeated-keys';
import { PREFIX, routesAt, type Route } from './route';
import { ROUTES } from './routes';
import type { DatastoreHook } from './service';
import { rowLimits, storeAccess, type StoreAccess } from './store-access';

/** The options of `createHandler` that the REST API reads. */
export interface RestOptions<User> extends AccessOptions<User> {
  /** Its sources are what clients can scan. */
  readonly engine: Engine;
  /** They stand in this order between the REST API and the datastore. Scans do not pass them. */
  readonly hooks?: readonly DatastoreHook<User>[] | undefined;
}

/** Answers a request, unless its path is none of the REST API's. */
export type RestServer<User> = (
  request: Request,
  visitor: Visitor<User>,
) => Promise<Response | undefined>;

/** The codes with which a hook may turn a request down. The client sees the message. */
const HOOK_STATUSES: Partial<Record<ErrorCode, number>> = {
  UNAUTHORIZED: 403,
  INVALID_REQUEST: 400,
};

/** Refuses hooks that would never be called. */
export function checkHooks<User>({ hooks, datastore }: RestOptions<User>): void {
  if (hooks === undefined) return;
  if (datastore && hooks instanceof Array && hooks.every((hook) => typeof hook === 'function'))
    return;
  const message = 'hooks must be an array of functions, beside the datastore that they are for.';
  throw new ImkitError('INVALID_OPTION', message);
}

/** Serves a datastore's REST API, within the limits and in the lines that scans have. */
export function serveRest<User>(
  datastore: Datastore,
  { engine, rowFilters, hooks = [] }: RestOptions<User>,
  limits: Limits,
  lines: Lines,
): RestServer<User> {
  let lastChange: Promise<unknown> = Promise.resolve();
  const alone: Context['alone'] = (change) => {
    const result = lastChange.then(change);
    lastChange = result.catch(() => undefined);
    return result;
  };

  return async (request, { user, tag, rights, rowsOf }) => {
    const { pathname, searchParams: search } = new URL(request.url);
    const found = routesAt(pathname, Object.values(ROUTES));
    if (!found) return refuseStray(request.method, pathname);
    const route = found.routes.find(({ method }) => method === request.method);
    if (!route) return wrongMethod(found.routes.map(({ method }) => method));
    checkSearch(route, search);
    const body = route.body && checkShape(route.body, await readJson(request, limits));

    const stores = async (): Promise<StoreAccess> =>
      storeAccess(
        rights.storesOf(datastore),
        rowFilters && (await rowLimits(datastore, engine, rowsOf)),
      );
    const run = async (signal: AbortSignal): Promise<unknown> => {
      const context = { datastore, rights, stores, limits, signal, alone };
      const service = createService(context, hooks, { user, request });
      return route.run({ ...found.place, service, search, body }).catch(fromHook);
    };
    const answer = await inTime(
      (signal) => lines.inTurn(tag, () => run(signal), signal),
      limits,
      request.signal,
      route.writes,
    );
    return route.answer ? respond(answer, route.status) : new Response(null, { status: 204 });
  };
}

/** A path that only starts like a route would otherwise be answered as a bad scan. */
function refuseStray(method: string, pathname: string): undefined {
  // Scans are posted to where the handler is mounted, which may have the prefix in it too.
  const rest = method === 'POST' ? '/(stores|references|branches)/' : '(/|$)';
  if (!new RegExp(PREFIX + rest).test(pathname)) return undefined;
  const message = `The REST API has no route ${quote(pathname)}. ${PREFIX}/openapi.json lists them.`;
  throw new Refusal('INVALID_REQUEST', message, 404);
}

/** A condition in the URL of a route that reads none must not pass for applied. */
function checkSearch({ search: known = {} }: Route, search: URLSearchParams): void {
  refusing(() =>
    checkKeys(Object.fromEntries(search), Object.keys(known), 'INVALID_REQUEST', 'the URL'),
  );
}

async function readJson(request: Request, limits: Limits): Promise<unknown> {
  // No form can send this type, and no script of another site can without the server's consent.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    const message = 'The request is not marked as JSON. Send content-type: application/json.';
    throw new Refusal('INVALID_REQUEST', message, 415);
  }
  const text = await readBody(request, limits);
  const body = parseBody(text, limits);
  const whole = withoutRepeatedKeys(text);
  return whole === text ? body : parseBody(whole, limits);
}

function fromHook(error: unknown): never {
  if (!(error instanceof ImkitError) || error instanceof Refusal) throw error;
  const status = HOOK_STATUSES[error.code];
  throw status ? new Refusal(error.code, error.message, status) : error;
}
