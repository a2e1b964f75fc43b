import type { Datastore } from '@imkit/datastore';
import type { Limits } from '../limits';
import type { Rights } from '../permissions/rights';
import type { StoreAccess } from './store-access';

/** What the service works with, for one request. */
export interface Context {
  readonly datastore: Datastore;
  readonly rights: Rights;
  readonly stores: () => Promise<StoreAccess>;
  readonly limits: Limits;
  readonly signal: AbortSignal;
  /** Runs changes to branches one at a time, so that what each has checked still holds. */
  readonly alone: <Result>(change: () => Promise<Result>) => Promise<Result>;
}
