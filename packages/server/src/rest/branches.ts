import type { BranchInfo } from '@imkit/datastore';
import { MAIN, quote } from '@imkit/engine';
import { forbid, RequestError } from '../http/request-error';
import { limitError } from '../limits/limit-error';
import { EVERYONE } from '../permissions/permissions';
import type { ServiceContext } from './context';
import type { BranchChange, BranchView, NewBranch } from './service';
import { withBranchErrors } from './store-error';

/** The branches that a user owns or may read. */
export async function listBranches(context: ServiceContext): Promise<BranchView[]> {
  const visible = await context.rights.visibleBranches(context.datastore);
  return visible.map((branch) => toView(context, branch, visible));
}

/** Throws unless the user owns a branch: a 403 if they may read it, and otherwise a 404. */
export async function checkBranchOwner(
  { datastore, rights }: ServiceContext,
  name: string,
): Promise<void> {
  const { owners } = await rights.findBranch(datastore, name);
  if (!rights.matchesAny(owners)) forbid(`change the branch ${quote(name)}`);
}

/** Forks a branch that the user may read. */
export function createBranch(context: ServiceContext, branch: NewBranch): Promise<BranchView> {
  const { datastore, rights, limits, signal } = context;
  const { name, parent = MAIN, owners = [rights.name ?? EVERYONE], readers = [] } = branch;
  if (!rights.canManageBranches) forbid('create branches');
  return context.serialize(async () => {
    await rights.findBranch(datastore, parent);
    const all = await datastore.branches();
    if (all.some((each) => each.name === name)) {
      throw new RequestError(
        'INVALID_BRANCH',
        `The name ${quote(name)} is taken. Choose another.`,
        409,
      );
    }
    if (all.length > limits.maxBranches) throw limitError('maxBranches', limits);
    const options = { parent, owners, readers, createdBy: rights.name ?? EVERYONE, signal };
    const created = await withBranchErrors(parent, datastore.createBranch(name, options));
    return toView(context, created, await rights.visibleBranches(datastore));
  });
}

/** Replaces the owners or readers of a branch that the user owns. */
export function updateBranch(
  context: ServiceContext,
  name: string,
  { owners, readers }: BranchChange,
): Promise<BranchView> {
  const { datastore, rights } = context;
  return context.serialize(async () => {
    await checkBranchManager(context, name);
    context.signal.throwIfAborted();
    const updated = await withBranchErrors(name, datastore.updateBranch(name, { owners, readers }));
    return toView(context, updated, await rights.visibleBranches(datastore));
  });
}

/**
 * Deletes a branch that the user owns or created. Its owners may lack the right to delete branches,
 * and it would then count towards `maxBranches` for good.
 */
export function deleteBranch(context: ServiceContext, name: string): Promise<void> {
  const { datastore, rights } = context;
  return context.serialize(async () => {
    const { createdBy } = (await datastore.branches()).find((each) => each.name === name) ?? {};
    const isCreator = rights.canManageBranches && createdBy === (rights.name ?? EVERYONE);
    if (!isCreator) await checkBranchManager(context, name);
    context.signal.throwIfAborted();
    return withBranchErrors(name, datastore.deleteBranch(name));
  });
}

async function checkBranchManager(context: ServiceContext, name: string): Promise<void> {
  await checkBranchOwner(context, name);
  if (!context.rights.canManageBranches) forbid('change or delete branches');
}

function toView(
  { rights }: ServiceContext,
  { name, parent, owners, readers, createdAt }: BranchInfo,
  visible: readonly BranchInfo[],
): BranchView {
  return {
    name,
    parent: visible.some((each) => each.name === parent) ? parent : null,
    owners,
    readers,
    createdAt,
    canEdit: rights.matchesAny(owners),
  };
}
