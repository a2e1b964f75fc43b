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
  | { readonly kind: 'scan'; readonly scan: Scan };

/** A handler's description of a table. */
export interface WireSchema extends TableSchema {
  /** Whether a scan's columns may have a `timeZone`. An older handler would reject the scan. */
  readonly acceptsColumnZones?: boolean | undefined;
}

/** The JSON body of a POST to a handler. */
export type WireRequest = { readonly version: number } & WireRequestBody;

/**
 * The JSON body of a handler's response. `user` is a digest of the user, absent if it is public.
 */
export type WireResponse<Result = TableSchema | ScanResult> = { readonly version: number } & (
  | { readonly result: Result; readonly user?: string | undefined }
  | { readonly error: { readonly code: ErrorCode; readonly message: string } }
);

/** The data of an event of a handler's stream. */
export interface WireChange extends DataChange {
  /** If set, no rows were added or removed, and only columns with these names changed. */
  readonly columns?: readonly string[] | undefined;
}
