import { didYouMean, ImkitError, quote, type ErrorCode } from '@imkit/engine';

/** An error in the client's request. It is the only kind whose message is sent to the client. */
export class RequestError extends ImkitError {
  readonly status: number;

  constructor(code: ErrorCode, message: string, status = 400) {
    super(code, message);
    this.status = status;
  }
}

/** Runs a check on client input, and rethrows any `ImkitError` as a `RequestError`. */
export function withRequestErrors<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof ImkitError ? new RequestError(error.code, error.message) : error;
  }
}

const UNKNOWN_NAME_CODES = {
  table: 'UNKNOWN_TABLE',
  store: 'UNKNOWN_STORE',
  branch: 'UNKNOWN_BRANCH',
} as const;

/** The 404 for a missing or hidden name. `known` must list only names that the user may see. */
export function unknownNameError(
  kind: keyof typeof UNKNOWN_NAME_CODES,
  name: string,
  known: Iterable<string>,
): RequestError {
  const message = `Unknown ${kind} ${quote(name)}.${didYouMean(name, known)}`;
  return new RequestError(UNKNOWN_NAME_CODES[kind], message, 404);
}

/** Finds a store or a branch among those that the user may see. */
export function findVisible<Item extends { readonly name: string }>(
  kind: 'store' | 'branch',
  name: string,
  visible: readonly Item[],
): Item {
  const item = visible.find((each) => each.name === name);
  if (item) return item;
  throw unknownNameError(
    kind,
    name,
    visible.map((each) => each.name),
  );
}

/** Throws a 403 for something that the user may see but not do. `action` follows "You may not". */
export function forbid(action: string): never {
  throw new RequestError('UNAUTHORIZED', `You may not ${action}. Ask for the permission.`, 403);
}

/** Throws a 400 for an invalid scan. `problem` follows "The scan" in the message. */
export function rejectScan(problem: string): never {
  throw new RequestError('INVALID_REQUEST', `The scan ${problem}`);
}
