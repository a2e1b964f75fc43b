import type { Datastore } from '@imkit/datastore';
import type { Limits } from '../limits/limits';
import type { Rights } from '../permissions/rights';
import type { StoreAccess } from './store-access';

/** The dependencies of the REST service, for one request. */
export interface ServiceContext {
  readonly datastore: Datastore;
  readonly rights: Rights;
  readonly stores: () => Promise<StoreAccess>;
  readonly limits: Limits;
  readonly signal: AbortSignal;
  /**
   * Runs changes to branches one at a time, so that each one's checks still hold when it writes.
   */
  readonly serialize: <Result>(change: () => Promise<Result>) => Promise<Result>;
}
