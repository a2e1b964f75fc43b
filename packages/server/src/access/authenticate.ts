import {
  bindFilter,
  fieldsOf,
  ImkitError,
  quote,
  readsStore,
  type Engine,
  type Source,
  type Where,
} from '@imkit/engine';
import { RequestError } from '../http/request-error';
import { guardFields } from '../permissions/guard-fields';
import { checkIdentity, isDatastore, Rights } from '../permissions/rights';
import type { AccessOptions, Awaitable } from './access-options';
import { guardJoins } from './guard-joins';
import type { ViewLoader } from './source-view';
import { userTag } from './user-tag';

/** The sender of a request, with what they may access. */
export interface Requester<User = unknown> {
  readonly user: User;
  /** A digest that identifies the user. Undefined in a public handler with no `userKey`. */
  readonly tag: string | undefined;
  /** What `userKey` gave, or else the tag. */
  readonly key: string | undefined;
  readonly rights: Rights;
  readonly loadView: ViewLoader;
  /**
   * Loads a view with only the user's row filters. It hides no field and guards no join, so scans
   * must not use it.
   */
  readonly loadUnguardedView: ViewLoader;
}

/** Authenticates a request. Sources must be read only through the result's `loadView`. */
export async function authenticateRequest<User>(
  request: Request,
  engine: Engine,
  options: AccessOptions<User>,
): Promise<Requester<User>> {
  const {
    authenticate,
    rowFilters = () => [],
    userKey,
    datastore,
    identify,
    permissions = {},
  } = options;
  // A public handler has no user, and `User` is then `undefined`.
  const user = (authenticate && (await withDenialStatus(401, () => authenticate(request)))) as User;
  if (authenticate && !user) {
    throw new RequestError('UNAUTHORIZED', 'The server does not know who you are. Sign in.', 401);
  }
  const loadUnguardedView: ViewLoader = async (name) => {
    const filters: readonly Where[] = await withDenialStatus(403, () => rowFilters(user, name));
    if (!(filters instanceof Array)) {
      const message = `rowFilters gave ${quote(filters)} for the source ${quote(name)}. Return an array of filters, or [] to show every row.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    const source = await engine.describe(name);
    for (const field of filters.flatMap(fieldsOf)) checkRowField(field, source);
    return {
      source,
      rowConditions: filters.map((each) => bindFilter(each, source, engine.calendar)),
    };
  };
  const given = userKey?.(user, request);
  const tag =
    authenticate || userKey ? await userTag(user, request, userKey && (() => given!)) : undefined;
  const key = userKey ? String(given) : tag;
  const rights = new Rights(permissions, identify && checkIdentity(await identify(user)));
  const joined: ViewLoader = async (name) =>
    guardJoins(await loadUnguardedView(name), engine, loadUnguardedView);
  const loadView = guardFields(
    joined,
    engine,
    rights,
    isDatastore(datastore) ? datastore : undefined,
  );
  return { user, tag, key, rights, loadView, loadUnguardedView };
}

/** Throws if a row filter uses a field that a scan of the source's table cannot test. */
function checkRowField(name: string, source: Source): void {
  const field = source.fields.get(name);
  if (!field || !(field.derived ?? readsStore(source, field.expression))) return;
  const problem = field.derived
    ? 'which a function derives. Filter the fields that it depends on.'
    : "which is in a store. Filter the source's own fields, or those of a join.";
  const message = `rowFilters tests ${quote(name)} of the source ${quote(source.name)}, ${problem}`;
  throw new ImkitError('INVALID_OPTION', message);
}

/**
 * Calls one of the app's callbacks, which can deny access by throwing an `UNAUTHORIZED` error. That
 * error is sent to the client with `status`.
 */
async function withDenialStatus<Result>(
  status: number,
  call: () => Awaitable<Result>,
): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    const isDenial = error instanceof ImkitError && error.code === 'UNAUTHORIZED';
    throw isDenial ? new RequestError(error.code, error.message, status) : error;
  }
}
