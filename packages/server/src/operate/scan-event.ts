import type { ScanResult } from '@imkit/engine';
import type { Requester } from '../access/authenticate';

/**
 * Where a scan's answer came from: the cache (`hit`), an identical running scan (`shared`), a
 * `summary`, or the provider (`miss`). It is `none` if the scan failed before any was tried.
 */
export type CacheOutcome = 'hit' | 'shared' | 'summary' | 'miss' | 'none';

/** What `onScan` is told of a client's scan, once that has succeeded or failed. */
export interface ScanEvent<User = unknown> {
  /** What `authenticate` returned. */
  readonly user: User;
  /** What `userKey` returned, as text. Without that option, a digest of the user if there is one. */
  readonly userKey: string | undefined;
  /** The first source that the scan names. After a failure, it may be no source of the server. */
  readonly source: string | undefined;
  /** The time from the scan's checks to its outcome, queueing included. */
  readonly durationMs: number;
  /** The rows of the result. Undefined after a failure. */
  readonly rows: number | undefined;
  readonly cache: CacheOutcome;
  /** The cause of a failure, with the details that are withheld from the client. */
  readonly error: (Error & { readonly code?: unknown }) | undefined;
  readonly request: Request;
}

/** What is known of a scan so far. */
export interface ScanTrace {
  readonly startedAt: number;
  source?: string | undefined;
  cache: CacheOutcome;
}

/** Called as each scan starts. */
export type ScanObserver = (
  result: Promise<ScanResult>,
  trace: ScanTrace,
  request: Request,
  requester: Requester,
) => void;

/** Waits for a scan to end, and describes it. */
export async function scanEventOf<User>(
  ...[result, trace, request, { user, key }]: Parameters<ScanObserver>
): Promise<ScanEvent<User>> {
  const outcome = await result.then(
    ({ rowCount }) => ({ rows: rowCount, error: undefined }),
    (cause: unknown) => ({
      rows: undefined,
      error: cause instanceof Error ? cause : new Error('The scan failed.', { cause }),
    }),
  );
  const { startedAt, source, cache } = trace;
  const durationMs = performance.now() - startedAt;
  return { user: user as User, userKey: key, source, durationMs, cache, request, ...outcome };
}
