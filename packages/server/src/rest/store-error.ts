import { ImkitError, type ErrorCode } from '@imkit/engine';
import { Refusal, unknownName } from '../refusal';

/** The errors of a datastore that are about what it was asked. */
const STATUSES: Partial<Record<ErrorCode, number>> = {
  INVALID_FILTER: 400,
  INVALID_QUERY: 400,
  INVALID_VALUE: 400,
  INVALID_ROW: 400,
  INVALID_BRANCH: 400,
  DUPLICATE_KEY: 409,
};

/** A datastore's error as a refusal, if it is the client's fault, and otherwise as it is. */
export function toRefusal(error: unknown, branch: string): unknown {
  if (!(error instanceof ImkitError) || error instanceof Refusal) return error;
  // The branch went after it was checked, and the datastore's hint may name a hidden one.
  if (error.code === 'UNKNOWN_BRANCH') return unknownName('branch', branch, []);
  const status = STATUSES[error.code];
  return status ? new Refusal(error.code, error.message, status) : error;
}

/** Waits for a datastore's work on a branch, and makes a fault of the client's a refusal. */
export function onBranch<Result>(branch: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw toRefusal(error, branch);
  });
}
