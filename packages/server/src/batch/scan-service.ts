import {
  deferred,
  keyOf,
  runScans,
  tablesOf,
  untilAborted,
  type Deferred,
  type Engine,
  type Provider,
  type Scan,
  type ScanRequest,
  type ScanResult,
  type SendScans,
} from '@imkit/engine';
import type { Requester } from '../access/authenticate';
import { parseScan } from '../http/parse-request';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import type { Limits } from '../limits/limits';
import type { Lease } from '../limits/memory-limiter';
import { checkResult } from '../limits/result-limits';
import { withTimeLimit } from '../limits/time-limit';
import type { CacheOutcome, ScanObserver, ScanTrace } from '../operate/scan-event';
import { sum } from '../scan/scan-size';
import { Freshness } from '../share/freshness';
import { audienceOf, type ShareOptions } from '../share/share-options';
import { SharedScans } from '../share/shared-scans';
import { limitedSend } from './limited-send';
import { scanPlanner, type PlannedScan } from './scan-planner';

/** A scan as a client sent it, with the signal that aborts it. */
export interface ClientScan {
  readonly scan: unknown;
  readonly signal: AbortSignal;
}

/** A request, who sent it, and the memory that it holds. */
export interface Sender {
  readonly request: Request;
  readonly requester: Requester;
  readonly lease: Lease;
}

/** A planned scan that waits for its answer. */
interface PendingScan extends PlannedScan {
  readonly signal: AbortSignal;
  readonly trace: ScanTrace;
  readonly answer: Deferred<ScanResult>;
}

type ServiceOptions = ShareOptions & { readonly engine: Engine };

/**
 * Merged scans and summaries are read on the server's thread, in steps that cannot be paused. So a
 * scan, or a batch, of more weight than this goes to the provider as it is.
 */
const MAX_MERGED_WEIGHT = { scan: 300, batch: 3000 };

/** Checks, translates and runs clients' scans, each within the limits. */
export class ScanService {
  readonly freshness = new Freshness();
  readonly #shared: SharedScans;
  readonly #options: ServiceOptions;
  readonly #limits: Limits;
  readonly #limiter: ConcurrencyLimiter;
  readonly #observe: ScanObserver;

  constructor(
    options: ServiceOptions,
    limits: Limits,
    limiter: ConcurrencyLimiter,
    observe: ScanObserver,
  ) {
    this.#shared = new SharedScans(options.engine, options, limits.maxQueryMs);
    this.#options = options;
    this.#limits = limits;
    this.#limiter = limiter;
    this.#observe = observe;
  }

  /** Answers the scans of one request. Each promise settles on its own. */
  answerBatch(
    requests: readonly ClientScan[],
    sender: Sender,
    maxAge?: number,
  ): Promise<ScanResult>[] {
    const { request, requester } = sender;
    const notBefore = this.freshness.notBefore(request, requester.tag, maxAge);
    const age = { notBefore, bypassesCache: maxAge === 0 };
    const plan = scanPlanner(requester, this.#options.engine, this.#limits, this.#limiter);
    const plans: Promise<PendingScan>[] = [];
    const results = requests.map(({ scan: input, signal: cancelled }) => {
      const trace: ScanTrace = { startedAt: performance.now(), cache: 'none' };
      const prepare = async (signal: AbortSignal): Promise<PendingScan> => {
        const asked = parseScan(input, this.#limits);
        trace.source = tablesOf(asked)[0];
        return { ...(await plan(asked)), signal, trace, answer: deferred() };
      };
      const work = async (signal: AbortSignal): Promise<ScanResult> => {
        const pending = untilAborted(prepare(signal), signal);
        plans.push(pending);
        return checkResult(await (await pending).answer.promise, this.#limits);
      };
      const result = withTimeLimit(work, this.#limits, cancelled);
      this.#observe(result, trace, request, requester);
      return result;
    });
    void Promise.allSettled(plans).then((outcomes) => {
      const planned = outcomes.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
      for (const provider of new Set(planned.map((each) => each.provider))) {
        const scans = planned.filter((each) => each.provider === provider);
        this.#run(provider, scans, sender, age).catch((error: unknown) => {
          for (const { answer } of scans) answer.reject(error);
        });
      }
    });
    return results;
  }

  /** Empties the cache, and ends its subscriptions to providers. */
  close(): void {
    this.#shared.close();
  }

  async #run(
    provider: Provider,
    scans: readonly PendingScan[],
    { request, requester: { tag }, lease }: Sender,
    { notBefore, bypassesCache }: { notBefore: number; bypassesCache: boolean },
  ): Promise<void> {
    const audience = audienceOf(provider, request, tag, this.#options);
    // Users with the same row filters see the same rows, so merging learns from all of them.
    const rowFilters = new Set(scans.flatMap((each) => each.rowConditions.map(keyOf)));
    const scope = JSON.stringify([audience ?? tag, ...[...rowFilters].sort()]);
    const quota = { user: tag, limiter: this.#limiter, limits: this.#limits, lease, bypassesCache };
    const summaries = audience === '' ? this.#shared.summariesOf(provider) : undefined;
    for (const { trace } of scans) trace.cache = 'miss';
    const onOutcome = (answered: Scan, cache: CacheOutcome): void => {
      for (const { scan, trace } of scans) if (keyOf(scan) === keyOf(answered)) trace.cache = cache;
    };
    const run = (requests: readonly ScanRequest[], onStart?: () => void): Promise<ScanResult>[] => {
      const send = limitedSend(provider, { ...quota, onStart });
      if (isTooHeavyToMerge(scans)) return send(requests);
      const merge: SendScans = (some) => runScans(provider, some, { send, scope });
      // A summary serves other users too, so only the time limit aborts it.
      const load = (scan: Scan): Promise<ScanResult> =>
        withTimeLimit(
          (signal) => send([{ scan, signal }])[0]!,
          this.#limits,
          new AbortController().signal,
        );
      const reader = { rowFilters, notBefore, run: merge, load, onOutcome };
      return summaries?.answer(requests, reader) ?? merge(requests);
    };
    const requests = scans.map(({ scan, signal }) => ({ scan, signal }));
    const isQueued = (): boolean => this.#limiter.freeSlots(tag, provider) < 1;
    const caller = { provider, tag, notBefore, isQueued, run, onOutcome };
    const results =
      audience === undefined
        ? run(requests)
        : await this.#shared.answer(requests, { ...caller, audience });
    for (const [i, { answer }] of scans.entries()) answer.resolve(results[i]!);
  }
}

function isTooHeavyToMerge(scans: readonly PlannedScan[]): boolean {
  return (
    scans.some(({ weight }) => weight > MAX_MERGED_WEIGHT.scan) ||
    sum(scans, ({ weight }) => weight) > MAX_MERGED_WEIGHT.batch
  );
}
