import { untilAborted } from '@imkit/engine';
import { limitError } from './limit-error';
import type { Limits } from './limits';

/** `setTimeout` fires at once for a longer delay than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** `setTimeout` for a limit, which may be `Infinity`. */
export function startTimer(ms: number, onTimeout: () => void): ReturnType<typeof setTimeout> {
  return setTimeout(onTimeout, Math.min(ms, LONGEST_TIMER_MS));
}

/**
 * Runs `work` with a signal that aborts at `maxQueryMs` or when the client disconnects. The promise
 * then rejects at once, unless the work `writes`: a write that could no longer be cancelled must
 * not be reported as failed.
 */
export async function withTimeLimit<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  limits: Limits,
  disconnected: AbortSignal,
  writes = false,
): Promise<Result> {
  disconnected.throwIfAborted();
  const controller = new AbortController();
  const onDisconnect = (): void => controller.abort(disconnected.reason);
  const onTimeout = (): void => controller.abort(limitError('maxQueryMs', limits));
  const timer = startTimer(limits.maxQueryMs, onTimeout);
  disconnected.addEventListener('abort', onDisconnect);
  try {
    return await untilAborted(work(controller.signal), writes ? undefined : controller.signal);
  } finally {
    clearTimeout(timer);
    disconnected.removeEventListener('abort', onDisconnect);
  }
}
