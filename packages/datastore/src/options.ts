import type { CustomCondition } from './condition/condition';
import type { CustomProcedure } from './procedure/procedure';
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
