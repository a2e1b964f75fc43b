import { ImkitError } from '@imkit/engine';

/** A value for a placeholder of a query. A Date is sent as UTC. */
export type SqlParameter =
  string | number | bigint | boolean | Date | Uint8Array | null | readonly SqlParameter[];

/** A row as it arrives: values by column name, or by position. */
export type FetchedRow = Readonly<Record<string, unknown>> | readonly unknown[];

/** The rows of one fetch, and the names of their columns if those are known. */
export interface Fetched {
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
 * Reads a query on a connection of its own, one fetch of array rows each time that it is asked.
 * There is at least one fetch. However the loop ends, the connection is freed by then.
 */
export type OpenCursor = (request: CursorRequest) => AsyncGenerator<Fetched, void>;

/** The same cursors, which fail with an abort's reason or with an error of ours, not the driver's. */
export function explained(open: OpenCursor, explain: (cause: unknown) => ImkitError): OpenCursor {
  return async function* (request) {
    try {
      yield* open(request);
    } catch (cause) {
      request.signal.throwIfAborted();
      throw cause instanceof ImkitError ? cause : explain(cause);
    }
  };
}

/** What either driver's complaint about the number of parameters means. */
export function miscounted(cause: unknown): ImkitError {
  const message = 'The query needs exactly one parameter for each of its placeholders.';
  return new ImkitError('INVALID_QUERY', message, { cause });
}
