import type { CallOptions } from '@imkit/engine';
import { ignore } from '@imkit/sql';
import type { Transaction } from '../datastore';
import { isObject, refuse } from './check-options';

/** A transaction on any stores. */
type OpenTransaction = Pick<Transaction, 'schema' | 'abort'>;

/** The destination of a load: a datastore, a branch, or an open transaction. */
export type LoadTarget =
  | OpenTransaction
  | { transaction(work: (tx: OpenTransaction) => unknown, options?: CallOptions): unknown };

export function checkTarget(target: unknown): void {
  if (isObject(target) && ('transaction' in target || ('add' in target && 'abort' in target)))
    return;
  refuse('fetch needs a datastore, a branch or a transaction to load into.');
}

/** Runs work in the target if that is a transaction, and otherwise in a new transaction on it. */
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
    // An aborted transaction rejects at once, so wait for the work to release its connections.
    await working?.catch(ignore);
  }
  return working!;
}
