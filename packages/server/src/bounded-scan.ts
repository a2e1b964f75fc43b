import { untilAborted, type Provider, type Scan, type ScanResult } from '@imkit/engine';
import { pastLimit, type Limits } from './limits';

/** A timer set for longer than this fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Runs a scan, and refuses a result of too many rows without fetching all of them. */
export async function scanWithin(
  provider: Provider,
  scan: Scan,
  limits: Limits,
  signal: AbortSignal,
): Promise<ScanResult> {
  const most = limits.maxResultRows;
  const mayExceed = scan.groups.length > 0 && (scan.limit ?? Infinity) > most;
  const result = await provider.scan(mayExceed ? { ...scan, limit: most + 1 } : scan, { signal });
  if (result.rowCount > most) throw pastLimit('maxResultRows', limits);
  return result;
}

/**
 * Does work that is told to stop at the time limit or an abort. It is then no longer waited for,
 * unless it `writes`: a write that was past stopping must not be answered as failed.
 */
export async function inTime<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  limits: Limits,
  dropped: AbortSignal,
  writes = false,
): Promise<Result> {
  dropped.throwIfAborted();
  const stop = new AbortController();
  const drop = (): void => stop.abort(dropped.reason);
  const expire = (): void => stop.abort(pastLimit('maxQueryMs', limits));
  const timer = setTimeout(expire, Math.min(limits.maxQueryMs, LONGEST_TIMER_MS));
  dropped.addEventListener('abort', drop);
  try {
    return await untilAborted(work(stop.signal), writes ? undefined : stop.signal);
  } finally {
    clearTimeout(timer);
    dropped.removeEventListener('abort', drop);
  }
}
