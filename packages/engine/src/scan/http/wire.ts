import type { ErrorCode } from '../../language/error';
import type { DataChange, TableSchema } from '../provider';
import type { Scan, ScanResult } from '../scan';

/** The version of the messages between `httpProvider` and `createHandler`. Both must agree on it. */
export const WIRE_VERSION = 1;

/** The longest that a stream of changes is silent for, in milliseconds. */
export const HEARTBEAT_MS = 15_000;

/** What a client asks of a handler. A table is the name of a source of the server's engine. */
export type WireQuestion =
  | { readonly kind: 'user' }
  | { readonly kind: 'changes' }
  | { readonly kind: 'describe'; readonly table: string }
  | { readonly kind: 'scan'; readonly scan: Scan };

/** The JSON body of a POST to a handler. */
export type WireRequest = { readonly version: number } & WireQuestion;

/** The JSON body of a handler's answer. `user` is a digest of whom it is for, unless it is public. */
export type WireResponse<Result = TableSchema | ScanResult> = { readonly version: number } & (
  | { readonly result: Result; readonly user?: string | undefined }
  | { readonly error: { readonly code: ErrorCode; readonly message: string } }
);

/** The data of an event of a handler's stream. */
export interface WireChange extends DataChange {
  /** The tables have the same rows, of which only columns of these names can differ. */
  readonly columns?: readonly string[] | undefined;
}
