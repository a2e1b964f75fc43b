import type { ErrorCode } from '../../language/error';
import type { DataChange, TableSchema } from '../provider';
import type { Scan, ScanResult } from '../scan';

/** The version of the messages between `httpProvider` and `createHandler`. Both must agree on it. */
export const WIRE_VERSION = 1;

/** The longest interval between messages on a change stream, in milliseconds. */
export const HEARTBEAT_MS = 15_000;

/** A request to a handler, without its version. `table` names a source of the server's engine. */
export type WireRequestBody =
  | { readonly kind: 'user' }
  | { readonly kind: 'changes' }
  | { readonly kind: 'describe'; readonly table: string }
  | { readonly kind: 'scan'; readonly scan: Scan }
  | WireBatch
  | { readonly kind: 'cancel'; readonly batch: string; readonly scans: readonly number[] };

/** The scans of one change. The response has a `WireBatchHead`, then a `WireAnswer` for each. */
export interface WireBatch<Item = Scan> {
  readonly kind: 'batch';
  readonly scans: readonly Item[];
  /** Refuses a shared or cached answer whose scan began more than this many milliseconds ago. */
  readonly maxAge?: number | undefined;
}

/** The most that a handler takes in one batch. */
export interface BatchLimits {
  readonly scans: number;
  readonly bytes: number;
}

/** The content type of the response to a batch: one JSON value on each line. */
export const BATCH_CONTENT_TYPE = 'application/x-ndjson';

/** The first line of the response to a batch. `batch` names it in a `cancel` request. */
export interface WireBatchHead {
  readonly version: number;
  readonly user?: string | undefined;
  readonly batch: string;
}

/** A later line: the outcome of the scan at `index`. Lines come in the order that scans end. */
export type WireAnswer = { readonly index: number } & (
  { readonly result: ScanResult } | { readonly error: WireError }
);

/** An error as a client sees it. */
export interface WireError {
  readonly code: ErrorCode;
  readonly message: string;
}

/** A handler's description of a table. */
export interface WireSchema extends TableSchema {
  /** Whether a scan's columns may have a `timeZone`. An older handler would reject the scan. */
  readonly acceptsColumnZones?: boolean | undefined;
  /** Absent if the handler takes only single scans. */
  readonly batchLimits?: BatchLimits | undefined;
}

/** The JSON body of a POST to a handler. */
export type WireRequest = { readonly version: number } & WireRequestBody;

/**
 * The JSON body of a handler's response. `user` is a digest of the user, absent if it is public.
 */
export type WireResponse<Result = TableSchema | ScanResult> = { readonly version: number } & (
  { readonly result: Result; readonly user?: string | undefined } | { readonly error: WireError }
);

/** The data of an event of a handler's stream. */
export interface WireChange extends DataChange {
  /** If set, no rows were added or removed, and only columns with these names changed. */
  readonly columns?: readonly string[] | undefined;
}
