import type { Branch, Datastore } from '@imkit/datastore';
import {
  bindFilter,
  fieldsOf,
  ImkitError,
  quote,
  readsStore,
  type Condition,
  type Engine,
  type Source,
  type Where,
} from '@imkit/engine';
import { guardJoins } from './joined-sources';
import { guardFields } from './permissions/guard-fields';
import {
  checkPermissions,
  type Identity,
  type DatastorePermissions,
} from './permissions/permissions';
import { checkIdentity, isDatastore, Rights } from './permissions/rights';
import { Refusal } from './refusal';
import { tagOf, type UserKey } from './user-tag';

/** What one of the app's functions may give, at once or later. */
export type Awaitable<Result> = Result | Promise<Result>;

/** A datastore of any stores. The methods whose types depend on those are left out. */
type AnyDatastore = Omit<Datastore, keyof Branch | 'branch'>;

/** Who may ask, and which rows they see. Give either `authenticate` or `public: true`. */
export interface AccessOptions<User> {
  /** Finds the user behind a request. A falsy result is answered with 401. */
  readonly authenticate?:
    ((request: Request) => Awaitable<User | null | undefined | false>) | undefined;
  /** Lets anyone who can reach the handler read its sources. */
  readonly public?: boolean | undefined;
  /** The filters that every row of a source must pass for a user to see it. `[]` shows all. */
  readonly rowFilters?: ((user: User, source: string) => Awaitable<readonly Where[]>) | undefined;
  /**
   * Tells users apart, for their lines of scans and their clients' caches. It must change when
   * what they may see does, and not otherwise. The default is the whole user, as JSON.
   */
  readonly userKey?: UserKey<User> | undefined;
  /** Serves its REST API. `permissions` then hold for the sources that are made from it too. */
  readonly datastore?: AnyDatastore | undefined;
  /** Gives the name and roles by which permissions and branches know a user. */
  readonly identify?: ((user: User) => Awaitable<Identity>) | undefined;
  /** Who may read and write the datastore's stores, and create branches. */
  readonly permissions?: DatastorePermissions | undefined;
}

/** A source as one user may see it. */
export interface View {
  readonly source: Source;
  /** The conditions that the user's rows meet. */
  readonly visible: readonly Condition[];
  /** Whether permissions keep some of its fields from the user. */
  readonly hidesFields?: boolean | undefined;
}

/** Gives a user's view of a source, by its name. */
export type Viewer = (source: string) => Promise<View>;

/** Whoever made a request. */
export interface Visitor<User = unknown> {
  readonly user: User;
  /** Who that is, unless the handler cannot tell its visitors apart. */
  readonly tag: string | undefined;
  readonly rights: Rights;
  readonly viewOf: Viewer;
  /** Tells the user's row filters. It hides no field and guards no join, so it is not for scans. */
  readonly rowsOf: Viewer;
}

/** Refuses options that leave it unsaid who may read. */
export function checkAccess<User>({ authenticate, public: isPublic }: AccessOptions<User>): void {
  if ((typeof authenticate === 'function') !== (isPublic === true)) return;
  const message =
    isPublic === true
      ? 'createHandler has both authenticate and public: true. Keep one.'
      : 'createHandler needs an authenticate function, or public: true to let anyone read its sources.';
  throw new ImkitError('INVALID_OPTION', message);
}

/** Refuses a datastore that is none, and permissions that could not hold. */
export function checkDatastore<User>(options: AccessOptions<User>): void {
  const { authenticate, datastore, identify, permissions } = options;
  const refuse: (problem: string) => never = (problem) => {
    throw new ImkitError('INVALID_OPTION', `createHandler ${problem}`);
  };
  if (datastore === undefined && permissions === undefined) return;
  if (!isDatastore(datastore)) refuse('needs a datastore, from await createDatastore().');
  if (permissions === undefined) return;
  if (authenticate && typeof identify !== 'function') {
    refuse('has permissions, so it needs identify to give the name and roles of a user.');
  }
  checkPermissions(permissions, datastore.schema);
}

/** Authenticates a request. The viewer that it gives is the only way to a source. */
export async function admit<User>(
  request: Request,
  engine: Engine,
  options: AccessOptions<User>,
): Promise<Visitor<User>> {
  const {
    authenticate,
    rowFilters = () => [],
    userKey,
    datastore,
    identify,
    permissions = {},
  } = options;
  // A public handler has no user, and `User` is then `undefined`.
  const user = (authenticate && (await denying(401, () => authenticate(request)))) as User;
  if (authenticate && !user) {
    throw new Refusal('UNAUTHORIZED', 'The server does not know who you are. Sign in.', 401);
  }
  const rowsOf: Viewer = async (name) => {
    const filters: readonly Where[] = await denying(403, () => rowFilters(user, name));
    if (!(filters instanceof Array)) {
      const message = `rowFilters gave ${quote(filters)} for the source ${quote(name)}. Return an array of filters, or [] to show every row.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    const source = await engine.describe(name);
    for (const field of filters.flatMap(fieldsOf)) checkRowField(field, source);
    return { source, visible: filters.map((each) => bindFilter(each, source, engine.calendar)) };
  };
  const tag = authenticate || userKey ? await tagOf(user, request, userKey) : undefined;
  const rights = new Rights(permissions, identify && checkIdentity(await identify(user)));
  const joined: Viewer = async (name) => guardJoins(await rowsOf(name), engine, rowsOf);
  const viewOf = guardFields(
    joined,
    engine,
    rights,
    isDatastore(datastore) ? datastore : undefined,
  );
  return { user, tag, rights, viewOf, rowsOf };
}

/** Refuses a row filter on a field that a scan of the source's table cannot test. */
function checkRowField(name: string, source: Source): void {
  const field = source.fields.get(name);
  if (!field || !(field.derived ?? readsStore(source, field.expression))) return;
  const problem = field.derived
    ? 'which a function derives. Filter the fields that it depends on.'
    : "which is in a store. Filter the source's own fields, or those of a join.";
  const message = `rowFilters tests ${quote(name)} of the source ${quote(source.name)}, ${problem}`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** Lets the app's own functions turn a user away, by throwing an error coded `UNAUTHORIZED`. */
async function denying<Result>(status: number, call: () => Awaitable<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    const isDenial = error instanceof ImkitError && error.code === 'UNAUTHORIZED';
    throw isDenial ? new Refusal(error.code, error.message, status) : error;
  }
}
