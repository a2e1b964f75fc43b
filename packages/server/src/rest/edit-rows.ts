import { parseSet, procedureFields, RowError, type Transaction } from '@imkit/datastore';
import { quote } from '@imkit/engine';
import { pastLimit } from '../limits';
import type { StoreRights } from '../permissions/rights';
import { forbid, Refusal } from '../refusal';
import { ownedBranch } from './branches';
import type { Context } from './context';
import { parseWith } from './parse-with';
import { selectionOf } from './selection';
import type { EditOperation, EditResult } from './service';
import { onBranch, toRefusal } from './store-error';

/** An operation that has been checked. It gives its count of rows. */
type Step = (tx: Transaction) => Promise<number>;

/** Checks every operation, then applies them in one transaction. */
export async function editRows(
  context: Context,
  branch: string,
  operations: readonly EditOperation[],
): Promise<EditResult> {
  const { datastore, limits, signal } = context;
  if (operations.length > limits.maxOperations) throw pastLimit('maxOperations', limits);
  const stores = await context.stores();
  await ownedBranch(context, branch);

  async function at<Result>(
    position: number,
    work: () => Promise<Result> | Result,
  ): Promise<Result> {
    try {
      return await work();
    } catch (cause) {
      const error = toRefusal(cause, branch);
      if (!(error instanceof Refusal) || error === signal.reason) throw error;
      throw new Refusal(error.code, `In operations.${position}: ${error.message}`, error.status);
    }
  }

  const steps: Step[] = [];
  for (const [position, operation] of operations.entries()) {
    steps.push(await at(position, () => stepOf(context, stores.find(operation.store), operation)));
  }
  async function apply(tx: Transaction): Promise<EditResult> {
    // The branch may have changed hands while this waited for other writers.
    await ownedBranch(context, branch);
    const counts = [];
    for (const [position, step] of steps.entries()) counts.push(await at(position, () => step(tx)));
    return { counts };
  }
  return onBranch(branch, datastore.branch(branch).transaction(apply, { signal }));
}

function stepOf(context: Context, store: StoreRights, operation: EditOperation): Step {
  const { schema, writable, canInsert, canDelete } = store;
  const { name } = schema;
  if (operation.kind === 'insert') {
    if (!canInsert) forbid(`insert rows into ${quote(name)}`);
    const { rows } = operation;
    return (tx) => tx.add(name, rows).then(() => rows.length);
  }
  const condition = selectionOf(context, schema, operation);
  if (operation.kind === 'delete') {
    if (!canDelete) forbid(`delete rows from ${quote(name)}`);
    return (tx) => tx.remove(name, { condition });
  }
  const { datastore, limits } = context;
  const procedures = parseWith(
    datastore.procedures,
    () => ({ $set: {} }),
    (custom) => parseSet(schema, operation.set, custom),
  );
  if (procedures.length > limits.maxTerms) throw pastLimit('maxTerms', limits);
  if (writable.length === 0) forbid(`update ${quote(name)}`);
  const locked = procedureFields(procedures).writes.find((field) => !writable.includes(field));
  if (locked !== undefined) forbid(`update the field ${quote(locked)} of ${quote(name)}`);
  return (tx) => tx.update(name, { condition, procedures }).catch(withoutPosition);
}

/** A row's place among those matched follows the key, which may be hidden. */
function withoutPosition(error: unknown): never {
  if (!(error instanceof RowError)) throw error;
  const field = error.field === undefined ? '' : `, field ${quote(error.field)}`;
  throw new Refusal(error.code, `A row of store ${quote(error.store)}${field}: ${error.problem}`);
}
