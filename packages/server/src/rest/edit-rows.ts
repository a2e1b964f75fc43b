import { parseSet, procedureFields, RowError, type Transaction } from '@imkit/datastore';
import { quote } from '@imkit/engine';
import { forbid, RequestError } from '../http/request-error';
import { limitError } from '../limits/limit-error';
import { checkBranchOwner } from './branches';
import type { ServiceContext } from './context';
import { parseWithOperators } from './parse-with-operators';
import { rowCondition } from './row-condition';
import type { EditOperation, EditResult } from './service';
import type { ServedStore } from './store-access';
import { withBranchErrors, toRequestError } from './store-error';
import { UpdateBudget } from './update-budget';

/** A validated operation. It resolves to the number of rows that it affected. */
type Step = (tx: Transaction) => Promise<number>;

/** Checks every operation, then applies them in one transaction. */
export async function editRows(
  context: ServiceContext,
  branch: string,
  operations: readonly EditOperation[],
): Promise<EditResult> {
  const { datastore, limits, signal } = context;
  if (operations.length > limits.maxOperations) throw limitError('maxOperations', limits);
  const stores = await context.stores();
  await checkBranchOwner(context, branch);

  async function withOperationErrors<Result>(
    position: number,
    work: () => Promise<Result> | Result,
  ): Promise<Result> {
    try {
      return await work();
    } catch (cause) {
      const error = toRequestError(cause, branch);
      if (!(error instanceof RequestError) || error === signal.reason) throw error;
      throw new RequestError(
        error.code,
        `In operations.${position}: ${error.message}`,
        error.status,
      );
    }
  }

  const steps: Step[] = [];
  const budget = new UpdateBudget(limits);
  for (const [position, operation] of operations.entries()) {
    steps.push(
      await withOperationErrors(position, () =>
        prepareStep(context, stores.find(operation.store), operation, budget),
      ),
    );
  }
  async function apply(tx: Transaction): Promise<EditResult> {
    // The branch's owners may have changed while this transaction waited for other writers.
    await checkBranchOwner(context, branch);
    const counts = [];
    for (const [position, step] of steps.entries())
      counts.push(await withOperationErrors(position, () => step(tx)));
    return { counts };
  }
  return withBranchErrors(branch, datastore.branch(branch).transaction(apply, { signal }));
}

function prepareStep(
  context: ServiceContext,
  store: ServedStore,
  operation: EditOperation,
  budget: UpdateBudget,
): Step {
  const { schema, scope, writable, canInsert, canDelete } = store;
  const { name } = schema;
  if (operation.kind === 'insert') {
    if (!canInsert) forbid(`insert rows into ${quote(name)}`);
    const { rows } = operation;
    return (tx) =>
      (scope ? tx.addInScope(name, rows, scope) : tx.add(name, rows)).then(() => rows.length);
  }
  const condition = rowCondition(context, schema, operation);
  if (operation.kind === 'delete') {
    if (!canDelete) forbid(`delete rows from ${quote(name)}`);
    return (tx) => tx.remove(name, { condition, scope });
  }
  const { datastore, limits } = context;
  const procedures = parseWithOperators(
    datastore.procedures,
    () => ({ $set: {} }),
    (custom) => parseSet(schema, operation.set, custom),
  );
  if (procedures.length > limits.maxTerms) throw limitError('maxTerms', limits);
  if (writable.length === 0) forbid(`update ${quote(name)}`);
  const readOnly = procedureFields(procedures).writes.find((field) => !writable.includes(field));
  if (readOnly !== undefined) forbid(`update the field ${quote(readOnly)} of ${quote(name)}`);
  return async (tx) => {
    await budget.spend(procedures, () => tx.count(name, { condition, scope }));
    return tx.update(name, { condition, scope, procedures }).catch(withoutPosition);
  };
}

/** Removes the row's position from an error. Positions follow the key, which may be hidden. */
function withoutPosition(error: unknown): never {
  if (!(error instanceof RowError)) throw error;
  const field = error.field === undefined ? '' : `, field ${quote(error.field)}`;
  throw new RequestError(
    error.code,
    `A row of store ${quote(error.store)}${field}: ${error.problem}`,
  );
}
