import {
  needsSnapshot,
  untilAborted,
  type Provider,
  type ScanRequest,
  type ScanResult,
  type SendScans,
} from '@imkit/engine';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import { limitError, type Limits } from '../limits/limits';
import { checkRowCount, withRowLimit } from '../limits/row-limit';

/** Whose scans are sent, and under which limits. */
export interface Quota {
  readonly user: string | undefined;
  readonly limiter: ConcurrencyLimiter;
  readonly limits: Limits;
  /** Called when a scan leaves the queue for the provider. */
  readonly onStart?: (() => void) | undefined;
}

/** Sends scans to a provider within a user's limits on concurrency and rows. */
export function limitedSend(provider: Provider, quota: Quota): SendScans {
  const { user, limiter, limits, onStart } = quota;
  const sendOne = ({ scan, signal }: ScanRequest): Promise<ScanResult> => {
    const work = (): Promise<ScanResult> => {
      onStart?.();
      return provider.scan(scan, { signal });
    };
    return limiter.run(user, work, signal);
  };
  return (requests) => {
    const limited = requests.map((each) => ({ ...each, scan: withRowLimit(each.scan, limits) }));
    const results =
      limited.length > 1 && needsSnapshot(provider)
        ? sendTogether(provider, limited, quota)
        : limited.map(sendOne);
    return results.map(async (result) => checkRowCount(await result, limits));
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
  const { granted, release } = limiter.reserve(user, admitted.length);
  const started = granted.then((concurrency) => {
    const wanted = admitted.filter(({ signal }) => !signal?.aborted);
    onStart?.();
    const results = wanted.length > 0 ? provider.scanBatch!(wanted, { concurrency }) : [];
    // A caller that aborts just now never reads its result.
    void Promise.allSettled(results);
    return new Map(wanted.map((request, i) => [request, results[i]!]));
  });
  return requests.map(async (request, i) => {
    if (i >= admitted.length) return refuse();
    try {
      const results = await untilAborted(started, request.signal);
      return await results.get(request)!;
    } finally {
      release();
    }
  });
}
