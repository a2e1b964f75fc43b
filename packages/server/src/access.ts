import {
  bindFilter,
  didYouMean,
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
import { Refusal } from './refusal';
import { tagOf, type UserKey } from './user-tag';

type Awaitable<Result> = Result | Promise<Result>;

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
}

/** A source as one user may see it. */
export interface View {
  readonly source: Source;
  /** The conditions that the user's rows meet. */
  readonly visible: readonly Condition[];
}

/** Gives a user's view of a source, by its name. */
export type Viewer = (source: string) => Promise<View>;

/** Whoever made a request. */
export interface Visitor {
  /** Who that is, unless the handler cannot tell its visitors apart. */
  readonly tag: string | undefined;
  readonly viewOf: Viewer;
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

/** Authenticates a request. The viewer that it gives is the only way to a source. */
export async function admit<User>(
  request: Request,
  engine: Engine,
  { authenticate, rowFilters = () => [], userKey }: AccessOptions<User>,
): Promise<Visitor> {
  const user = authenticate && (await denying(401, () => authenticate(request)));
  if (authenticate && !user) {
    throw new Refusal('UNAUTHORIZED', 'The server does not know who you are. Sign in.', 401);
  }
  const ownView: Viewer = async (name) => {
    if (!engine.sources.includes(name)) {
      const message = `Unknown table ${quote(name)}.${didYouMean(name, engine.sources)}`;
      throw new Refusal('UNKNOWN_TABLE', message, 404);
    }
    // A public handler has no user, and `User` is then `undefined`.
    const filters: readonly Where[] = await denying(403, () => rowFilters(user as User, name));
    if (!(filters instanceof Array)) {
      const message = `rowFilters gave ${quote(filters)} for the source ${quote(name)}. Return an array of filters, or [] to show every row.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    const source = await engine.describe(name);
    for (const field of filters.flatMap(fieldsOf)) checkRowField(field, source);
    return { source, visible: filters.map((each) => bindFilter(each, source, engine.calendar)) };
  };
  const tag = authenticate || userKey ? await tagOf(user as User, request, userKey) : undefined;
  return { tag, viewOf: async (name) => guardJoins(await ownView(name), engine, ownView) };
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
