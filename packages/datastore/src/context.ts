import type { DuckDBConnections } from '@imkit/sql';
import type { Branches } from './branch/branches';
import type { Datastore } from './datastore';
import type { Workload } from './query/workload';
import type { Driver } from './storage/driver';
import type { Handlers } from './write/duplicate-handlers';

/** What the parts of one open datastore share. */
export interface Context extends Pick<Datastore, 'schema' | 'conditions' | 'procedures'> {
  readonly driver: Driver;
  readonly reading: DuckDBConnections;
  readonly branches: Branches;
  readonly workload: Workload;
  /** The duplicate handlers by store. */
  readonly handlers: ReadonlyMap<string, Handlers>;
}
