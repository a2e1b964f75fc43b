import type { Branch, Datastore } from '@imkit/datastore';
import { ImkitError, type Where } from '@imkit/engine';
import {
  checkPermissions,
  type DatastorePermissions,
  type Identity,
} from '../permissions/permissions';
import { isDatastore } from '../permissions/rights';
import type { UserKey } from './user-tag';

/** A value or a promise of it, as the app's callbacks may return. */
export type Awaitable<Result> = Result | Promise<Result>;

/** A datastore with any schema. The methods whose types depend on the schema are omitted. */
type AnyDatastore = Omit<Datastore, keyof Branch | 'branch'>;

/** Authentication and authorization. Give either `authenticate` or `public: true`. */
export interface AccessOptions<User> {
  /** Returns the user who sent a request. If the result is falsy, the response is a 401. */
  readonly authenticate?:
    ((request: Request) => Awaitable<User | null | undefined | false>) | undefined;
  /** Lets anyone who can connect to the handler read its sources, with no authentication. */
  readonly public?: boolean | undefined;
  /**
   * Returns the filters that a source's rows must pass for a user to see them. `[]` shows all rows,
   * which is the default.
   */
  readonly rowFilters?: ((user: User, source: string) => Awaitable<readonly Where[]>) | undefined;
  /**
   * Returns a key that identifies a user, for the per-user limits and for clients' caches. It must
   * change exactly when the data that the user may see changes. The default is the whole user, as
   * JSON.
   */
  readonly userKey?: UserKey<User> | undefined;
  /**
   * The datastore to serve over the REST API. `permissions` also apply to the sources that read
   * from it.
   */
  readonly datastore?: AnyDatastore | undefined;
  /**
   * Returns a user's name and roles, which are matched against `permissions` and against the owners
   * and readers of branches.
   */
  readonly identify?: ((user: User) => Awaitable<Identity>) | undefined;
  /** Who may read and write the datastore's stores, and create branches. */
  readonly permissions?: DatastorePermissions | undefined;
}

/** Throws unless exactly one of `authenticate` and `public: true` is given. */
export function checkAccess<User>({ authenticate, public: isPublic }: AccessOptions<User>): void {
  if ((typeof authenticate === 'function') !== (isPublic === true)) return;
  const message =
    isPublic === true
      ? 'createHandler has both authenticate and public: true. Keep one.'
      : 'createHandler needs an authenticate function, or public: true to let anyone read its sources.';
  throw new ImkitError('INVALID_OPTION', message);
}

/** Validates the `datastore`, `identify` and `permissions` options. */
export function checkDatastore<User>(options: AccessOptions<User>): void {
  const { authenticate, datastore, identify, permissions } = options;
  const reject: (problem: string) => never = (problem) => {
    throw new ImkitError('INVALID_OPTION', `createHandler ${problem}`);
  };
  if (datastore === undefined && permissions === undefined) return;
  if (!isDatastore(datastore)) reject('needs a datastore, from await createDatastore().');
  if (permissions === undefined) return;
  if (authenticate && typeof identify !== 'function') {
    reject('has permissions, so it needs identify to give the name and roles of a user.');
  }
  checkPermissions(permissions, datastore.schema);
}
