import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { CustomCondition } from './condition/condition';
import type { CustomProcedure } from './procedure/procedure';
import { isRecord } from './row/value';
import type {
  HandledStores,
  ReferenceDescription,
  StoreDescriptions,
  StoreShapes,
} from './schema/description';
import { RESOURCE_NAMES, type ResourceOptions } from './storage/resources';

/** The options of `createDatastore`. */
export interface DatastoreOptions<
  Stores extends StoreShapes = StoreDescriptions,
> extends ResourceOptions {
  /**
   * The database file, which is created if it is missing. By default the data is kept in memory.
   */
  readonly path?: string | undefined;
  /** The description of each store, by name. */
  readonly stores: Stores;
  /** Many-to-one links between stores, by name. */
  readonly references?: Readonly<Record<string, ReferenceDescription>> | undefined;
  /**
   * Custom operators for `where`. Their names start with `$`, and may override built-in ones other
   * than `$and`, `$or` and `$not`.
   */
  readonly conditions?: Readonly<Record<string, CustomCondition>> | undefined;
  /** Custom procedures for `set`. Their names start with `$`, and may override built-in ones. */
  readonly procedures?: Readonly<Record<string, CustomProcedure>> | undefined;
}

/** `DatastoreOptions` in which each duplicate handler is typed with the rows of its own store. */
export type InferredOptions<Stores extends StoreShapes, Fields> = DatastoreOptions<Stores> & {
  readonly stores: HandledStores<Fields>;
};

/** Validates the options, except those that `parseSchema` and `resourceSettings` validate. */
export function checkOptions(options: DatastoreOptions): void {
  if (!isRecord(options)) refuse('needs an object, such as { stores }.');
  const known = ['path', 'stores', 'references', 'conditions', 'procedures', ...RESOURCE_NAMES];
  checkKeys(options, known, 'INVALID_OPTION', 'createDatastore');
  const { path, conditions = {}, procedures = {} } = options;
  if (path !== undefined && (typeof path !== 'string' || path === '' || path === ':memory:')) {
    refuse(`has the path ${quote(path)}. Give that of a file, or none to work in memory.`);
  }
  if (!isRecord(conditions) || !isRecord(procedures)) {
    refuse('needs its conditions and procedures by name, such as { $between: expand }.');
  }
  for (const [name, expand] of [...Object.entries(conditions), ...Object.entries(procedures)]) {
    if (name.startsWith('$') && typeof expand === 'function') continue;
    refuse(`cannot use ${quote(name)}. A custom operator is a function whose name starts with $.`);
  }
  const logical = ['$and', '$or', '$not'].find((name) => name in conditions);
  if (logical) refuse(`cannot override ${logical}. Give the operator another name.`);
}

/** Throws on any option but `signal`. Ignoring one such as `branch` would affect the wrong rows. */
export function checkCallOptions(options: unknown, method: string): void {
  if (options === undefined) return;
  const isObject = typeof options === 'object' && options !== null;
  if (isObject && Object.keys(options).every((key) => key === 'signal')) return;
  const message = `${method} takes only { signal }, not ${quote(options)}. For a branch, use datastore.branch(name).${method}.`;
  throw new ImkitError('INVALID_OPTION', message);
}

function refuse(problem: string): never {
  throw new ImkitError('INVALID_OPTION', `createDatastore ${problem}`);
}
