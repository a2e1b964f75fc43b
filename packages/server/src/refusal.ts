import { didYouMean, ImkitError, quote, type ErrorCode } from '@imkit/engine';

/** An error about the client's request. No other error's message ever leaves the server. */
export class Refusal extends ImkitError {
  readonly status: number;

  constructor(code: ErrorCode, message: string, status = 400) {
    super(code, message);
    this.status = status;
  }
}

/** Runs one of the engine's checks on what a client sent, and makes its error a refusal. */
export function refusing<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof ImkitError ? new Refusal(error.code, error.message) : error;
  }
}

const UNKNOWN = {
  table: 'UNKNOWN_TABLE',
  store: 'UNKNOWN_STORE',
  branch: 'UNKNOWN_BRANCH',
} as const;

/** The refusal of a name that is missing or hidden. `known` lists only what the user may see. */
export function unknownName(
  kind: keyof typeof UNKNOWN,
  name: string,
  known: Iterable<string>,
): Refusal {
  const message = `Unknown ${kind} ${quote(name)}.${didYouMean(name, known)}`;
  return new Refusal(UNKNOWN[kind], message, 404);
}

/** Finds a store or a branch among those that the user may see. */
export function findShown<Item extends { readonly name: string }>(
  kind: 'store' | 'branch',
  name: string,
  shown: readonly Item[],
): Item {
  const item = shown.find((each) => each.name === name);
  if (item) return item;
  throw unknownName(
    kind,
    name,
    shown.map((each) => each.name),
  );
}

/** Refuses something that a user may know of but not do. It reads on from "You may not". */
export function forbid(action: string): never {
  throw new Refusal('UNAUTHORIZED', `You may not ${action}. Ask for the permission.`, 403);
}

/** Refuses a scan, for a problem that reads on from "The scan". */
export function refuseScan(problem: string): never {
  throw new Refusal('INVALID_REQUEST', `The scan ${problem}`);
}
