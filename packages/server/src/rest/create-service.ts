import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { createBranch, deleteBranch, listBranches, updateBranch } from './branches';
import type { Context } from './context';
import { discoverReferences, discoverStores } from './discover';
import { editRows } from './edit-rows';
import { readPage } from './read-page';
import type { DatastoreHook, DatastoreService } from './service';

/** The service for one request, behind its hooks. The first hook is the first to be called. */
export function createService<User>(
  context: Context,
  hooks: readonly DatastoreHook<User>[],
  caller: Parameters<DatastoreHook<User>>[1],
): DatastoreService {
  const last: DatastoreService = {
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
    (next, hook) => ({ ...next, ...checked(hook(next, caller), next) }),
    last,
  );
}

/** A method that is misspelt, promised or inherited would guard nothing, without a sign. */
function checked(own: Partial<DatastoreService>, next: DatastoreService): typeof own {
  if (!own || Object.getPrototypeOf(own) !== Object.prototype) {
    const message = `A hook gave ${quote(own)}. Return a plain object of methods, without awaiting.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(own, Object.keys(next), 'INVALID_OPTION', 'the methods of a hook');
  return own;
}
