import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { CustomCondition } from './condition/condition';
import type { CustomProcedure } from './procedure/procedure';
import { isRecord } from './row/value';
import type { ReferenceDescription, StoreDescriptions } from './schema/description';

/** What a datastore holds, and where. */
export interface DatastoreOptions<Stores extends StoreDescriptions = StoreDescriptions> {
  /** A file, which is created if it is missing. Without one, the rows are in memory. */
  readonly path?: string | undefined;
  readonly stores: Stores;
  readonly references?: Readonly<Record<string, ReferenceDescription>> | undefined;
  /** Operators for `where`, by names that start with `$`. They may override core ones. */
  readonly conditions?: Readonly<Record<string, CustomCondition>> | undefined;
  /** Procedures for `set`, by names that start with `$`. They may override core ones. */
  readonly procedures?: Readonly<Record<string, CustomProcedure>> | undefined;
}

/** Checks all but the schema. */
export function checkOptions(options: DatastoreOptions): void {
  if (!isRecord(options)) refuse('needs an object, such as { stores }.');
  const known = ['path', 'stores', 'references', 'conditions', 'procedures'];
  checkKeys(options, known, 'INVALID_OPTION', 'createDatastore');
  const { path, conditions = {}, procedures = {} } = options;
  if (path !== undefined && (typeof path !== 'string' || path === '' || path === ':memory:')) {
    refuse(`has the path ${quote(path)}. Give that of a file, or none to work in memory.`);
  }
  for (const [name, expand] of [...Object.entries(conditions), ...Object.entries(procedures)]) {
    if (name.startsWith('$') && typeof expand === 'function') continue;
    refuse(`cannot use ${quote(name)}. A custom operator is a function whose name starts with $.`);
  }
  const logical = ['$and', '$or', '$not'].find((name) => name in conditions);
  if (logical) refuse(`cannot override ${logical}. Give the operator another name.`);
}

function refuse(problem: string): never {
  throw new ImkitError('INVALID_OPTION', `createDatastore ${problem}`);
}
