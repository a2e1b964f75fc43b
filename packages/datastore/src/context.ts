import type { DuckDBConnections } from '@imkit/sql';
import type { BranchRegistry } from './branch/branch-registry';
import type { Datastore } from './datastore';
import type { IndexAdvisor } from './query/index-advisor';
import type { Driver } from './storage/driver';
import type { RetryRead } from './storage/retry-reads';
import type { ResolvedHandlers } from './write/duplicate-handlers';

/** The state shared by the parts of one open datastore. */
export interface DatastoreContext extends Pick<Datastore, 'schema' | 'conditions' | 'procedures'> {
  readonly driver: Driver;
  readonly readConnections: DuckDBConnections;
  readonly retryRead: RetryRead;
  readonly branches: BranchRegistry;
  readonly indexAdvisor: IndexAdvisor;
  /** The duplicate handlers by store. */
  readonly handlers: ReadonlyMap<string, ResolvedHandlers>;
}
