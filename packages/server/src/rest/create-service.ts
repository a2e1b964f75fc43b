import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { createBranch, deleteBranch, listBranches, updateBranch } from './branches';
import type { ServiceContext } from './context';
import { discoverReferences, discoverStores } from './discover';
import { editRows } from './edit-rows';
import { readPage } from './read-page';
import type { DatastoreHook, DatastoreService } from './service';

/** Creates the service for one request, wrapped in its hooks. The first hook is the outermost. */
export function createService<User>(
  context: ServiceContext,
  hooks: readonly DatastoreHook<User>[],
  caller: Parameters<DatastoreHook<User>>[1],
): DatastoreService {
  const base: DatastoreService = {
    stores: () => discoverStores(context),
    references: () => discoverReferences(context),
    branches: () => listBranches(context),
    query: (branch, store, query) => readPage(context, branch, store, query),
    edit: (branch, operations) => editRows(context, branch, operations),
    createBranch: async (branch) => createBranch(context, branch),
    updateBranch: (branch, change) => updateBranch(context, branch, change),
    deleteBranch: (branch) => deleteBranch(context, branch),
  };
  return hooks.reduceRight(
    (next, hook) => ({ ...next, ...checkHookResult(hook(next, caller), next) }),
    base,
  );
}

/**
 * Validates a hook's result. A misspelt or inherited method, or a promise of methods, would
 * otherwise be silently ignored.
 */
function checkHookResult(
  overrides: Partial<DatastoreService>,
  next: DatastoreService,
): typeof overrides {
  if (!overrides || Object.getPrototypeOf(overrides) !== Object.prototype) {
    const message = `A hook gave ${quote(overrides)}. Return a plain object of methods, without awaiting.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(overrides, Object.keys(next), 'INVALID_OPTION', 'the methods of a hook');
  return overrides;
}
