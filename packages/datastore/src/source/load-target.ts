import type { CallOptions } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import type { Transaction } from '../datastore';
import { isObject, refuse } from './check-options';

/** A transaction on any stores. */
type OpenTransaction = Pick<Transaction, 'schema' | 'abort'>;

/** Where a load goes: a datastore, a branch, or a transaction that is open. */
export type LoadTarget =
  | OpenTransaction
  | { transaction(work: (tx: OpenTransaction) => unknown, options?: CallOptions): unknown };

export function checkTarget(target: unknown): void {
  if (isObject(target) && ('transaction' in target || ('add' in target && 'abort' in target)))
    return;
  refuse('fetch needs a datastore, a branch or a transaction to load into.');
}

/** Runs work in a target's transaction, which is a new one unless the target is one. */
export async function inTransaction<Result>(
  target: LoadTarget,
  signal: AbortSignal,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  if (!('transaction' in target)) return work(target as Transaction);
  let working: Promise<Result> | undefined;
  try {
    await target.transaction((tx) => (working = work(tx as Transaction)), { signal });
  } finally {
    // An aborted transaction ends at once, while the work has yet to free its connections.
    await working?.catch(ignore);
  }
  return working!;
}
