import {
  needsSnapshot,
  ScanSizeError,
  untilAborted,
  type Provider,
  type ScanRequest,
  type ScanResult,
  type SendScans,
} from '@imkit/engine';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import { limitError } from '../limits/limit-error';
import type { Limits } from '../limits/limits';
import type { Lease } from '../limits/memory-limiter';
import { checkResult, resultBytes, withRowLimit } from '../limits/result-limits';

/** Whose scans are sent, and under which limits. */
export interface Quota {
  readonly user: string | undefined;
  readonly limiter: ConcurrencyLimiter;
  readonly limits: Limits;
  readonly lease: Lease;
  /** Whether the client asked for answers from no cache, which includes any behind the provider. */
  readonly bypassesCache: boolean;
  /** Called when a scan leaves the queue for the provider. */
  readonly onStart?: (() => void) | undefined;
}

/** Sends scans to a provider within a user's limits on concurrency and size. */
export function limitedSend(provider: Provider, quota: Quota): SendScans {
  const { user, limiter, limits, lease, bypassesCache, onStart } = quota;
  const options = { maxBytes: limits.maxResultBytes, ...(bypassesCache && { bypassesCache }) };
  const sendOne = ({ scan, signal }: ScanRequest): Promise<ScanResult> => {
    const work = (): Promise<ScanResult> => {
      onStart?.();
      return provider.scan(scan, { signal, ...options });
    };
    return limiter.run(user, work, signal, provider);
  };
  return (requests) => {
    const limited = requests.map((each) => ({
      ...each,
      ...options,
      scan: withRowLimit(each.scan, limits),
    }));
    const results =
      limited.length > 1 && needsSnapshot(provider)
        ? sendTogether(provider, limited, quota)
        : limited.map(sendOne);
    return results.map(async (running) => {
      const result = await running.catch((error: unknown) => {
        throw error instanceof ScanSizeError ? limitError('maxResultBytes', limits) : error;
      });
      lease.addResult(resultBytes(checkResult(result, limits)));
      return result;
    });
  };
}

/** Sends one batch. Each scan counts against the user's queue, and those past it are refused. */
function sendTogether(
  provider: Provider,
  requests: readonly ScanRequest[],
  { user, limiter, limits, onStart }: Quota,
): Promise<ScanResult>[] {
  const admitted = requests.slice(0, Math.max(limiter.room(user), 0));
  const refuse = (): Promise<never> => Promise.reject(limitError('maxQueuedScans', limits));
  if (admitted.length === 0) return requests.map(refuse);
  const { granted, release } = limiter.reserve(user, admitted.length, provider);
  const started = granted.then((concurrency) => {
    const wanted = admitted.filter(({ signal }) => !signal?.aborted);
    onStart?.();
    const results = wanted.length > 0 ? provider.scanBatch!(wanted, { concurrency }) : [];
    // A caller that aborts just now never reads its result.
    for (const result of results) result.catch(() => undefined);
    return new Map(wanted.map((request, i) => [request, results[i]!]));
  });
  return requests.map(async (request, i) => {
    if (i >= admitted.length) return refuse();
    try {
      const results = await untilAborted(started, request.signal);
      const result = results.get(request)!;
      // The other scans of the batch must not keep a refused result in memory.
      results.delete(request);
      return await result;
    } finally {
      release();
    }
  });
}
