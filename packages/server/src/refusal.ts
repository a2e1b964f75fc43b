import { ImkitError, type ErrorCode } from '@imkit/engine';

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

/** Refuses a scan, for a problem that reads on from "The scan". */
export function refuseScan(problem: string): never {
  throw new Refusal('INVALID_REQUEST', `The scan ${problem}`);
}
