import type { BranchInfo } from '@imkit/datastore';
import { MAIN, quote } from '@imkit/engine';
import { pastLimit } from '../limits';
import { EVERYONE } from '../permissions/permissions';
import { forbid, Refusal } from '../refusal';
import type { Context } from './context';
import type { BranchChange, BranchView, NewBranch } from './service';
import { onBranch } from './store-error';

/** The branches that a user owns or may read. */
export async function listBranches(context: Context): Promise<BranchView[]> {
  const shown = await context.rights.branchesOf(context.datastore);
  return shown.map((branch) => toView(context, branch, shown));
}

/** Refuses a branch that the user does not own: as unknown, unless they may read it. */
export async function ownedBranch({ datastore, rights }: Context, name: string): Promise<void> {
  const { owners } = await rights.branch(datastore, name);
  if (!rights.isAmong(owners)) forbid(`change the branch ${quote(name)}`);
}

/** Forks a branch that the user may read. */
export function createBranch(context: Context, branch: NewBranch): Promise<BranchView> {
  const { datastore, rights, limits, signal } = context;
  const { name, parent = MAIN, owners = [rights.name ?? EVERYONE], readers = [] } = branch;
  if (!rights.canManageBranches) forbid('create branches');
  return context.alone(async () => {
    await rights.branch(datastore, parent);
    const all = await datastore.branches();
    if (all.some((each) => each.name === name)) {
      throw new Refusal('INVALID_BRANCH', `The name ${quote(name)} is taken. Choose another.`, 409);
    }
    if (all.length > limits.maxBranches) throw pastLimit('maxBranches', limits);
    const options = { parent, owners, readers, signal };
    const created = await onBranch(parent, datastore.createBranch(name, options));
    return toView(context, created, await rights.branchesOf(datastore));
  });
}

/** Replaces the lists of a branch that the user owns. */
export function updateBranch(
  context: Context,
  name: string,
  { owners, readers }: BranchChange,
): Promise<BranchView> {
  const { datastore, rights } = context;
  return manage(context, name, async () => {
    const updated = await datastore.updateBranch(name, { owners, readers });
    return toView(context, updated, await rights.branchesOf(datastore));
  });
}

/** Deletes a branch that the user owns. */
export function deleteBranch(context: Context, name: string): Promise<void> {
  return manage(context, name, () => context.datastore.deleteBranch(name));
}

function manage<Result>(
  context: Context,
  name: string,
  change: () => Promise<Result>,
): Promise<Result> {
  return context.alone(async () => {
    await ownedBranch(context, name);
    if (!context.rights.canManageBranches) forbid('change or delete branches');
    context.signal.throwIfAborted();
    return onBranch(name, change());
  });
}

function toView(
  { rights }: Context,
  { name, parent, owners, readers, createdAt }: BranchInfo,
  shown: readonly BranchInfo[],
): BranchView {
  return {
    name,
    parent: shown.some((each) => each.name === parent) ? parent : null,
    owners,
    readers,
    createdAt,
    canEdit: rights.isAmong(owners),
  };
}
