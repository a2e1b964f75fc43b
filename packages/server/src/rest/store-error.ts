import { ImkitError, type ErrorCode } from '@imkit/engine';
import { RequestError, unknownNameError } from '../http/request-error';

/** The HTTP status of each datastore error that is caused by the request. */
const STATUSES: Partial<Record<ErrorCode, number>> = {
  INVALID_FILTER: 400,
  INVALID_QUERY: 400,
  INVALID_VALUE: 400,
  INVALID_ROW: 400,
  INVALID_BRANCH: 400,
  UNAUTHORIZED: 403,
  DUPLICATE_KEY: 409,
};

/**
 * Converts a datastore error that the client caused to a `RequestError`, and returns others as is.
 */
export function toRequestError(error: unknown, branch: string): unknown {
  if (!(error instanceof ImkitError) || error instanceof RequestError) return error;
  // The branch was deleted after it was checked. The datastore's hint could name a hidden branch.
  if (error.code === 'UNKNOWN_BRANCH') return unknownNameError('branch', branch, []);
  const status = STATUSES[error.code];
  return status ? new RequestError(error.code, error.message, status) : error;
}

/** Awaits a datastore operation on a branch, and converts its error with `toRequestError`. */
export function withBranchErrors<Result>(branch: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw toRequestError(error, branch);
  });
}
