import { ImkitError } from '@imkit/engine';

/** A value for a placeholder of a query. A Date is sent as UTC. */
export type SqlParameter =
  string | number | bigint | boolean | Date | Uint8Array | null | readonly SqlParameter[];

/** A fetched row: an object keyed by column name, or an array of values. */
export type FetchedRow = Readonly<Record<string, unknown>> | readonly unknown[];

/** The rows of one fetch, and the names of their columns if those are known. */
export interface FetchResult {
  readonly columns?: readonly string[] | undefined;
  readonly rows: readonly FetchedRow[];
}

export interface CursorRequest {
  readonly query: string;
  readonly parameters: readonly SqlParameter[];
  readonly fetchSize: number;
  readonly signal: AbortSignal;
}

/**
 * Runs a query on a dedicated connection, and yields one fetch of array rows on demand. It yields
 * at least once. The connection is released by the time the loop ends, however it ends.
 */
export type OpenCursor = (request: CursorRequest) => AsyncGenerator<FetchResult, void>;

/**
 * Wraps a cursor factory, so that it throws the abort reason or an `ImkitError`, never a driver
 * error.
 */
export function withErrorTranslation(
  open: OpenCursor,
  translate: (cause: unknown) => ImkitError,
): OpenCursor {
  return async function* (request) {
    try {
      yield* open(request);
    } catch (cause) {
      request.signal.throwIfAborted();
      throw cause instanceof ImkitError ? cause : translate(cause);
    }
  };
}

/** The error for a query that has the wrong number of parameters. */
export function parameterCountError(cause: unknown): ImkitError {
  const message = 'The query needs exactly one parameter for each of its placeholders.';
  return new ImkitError('INVALID_QUERY', message, { cause });
}
