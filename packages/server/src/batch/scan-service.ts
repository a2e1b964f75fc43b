import {
  deferred,
  keyOf,
  runScans,
  type Condition,
  type ScanRequest,
  tablesOf,
  untilAborted,
  type Deferred,
  type Engine,
  type Provider,
  type Scan,
  type ScanResult,
  type SendScans,
} from '@imkit/engine';
import type { Requester } from '../access/authenticate';
import { parseScan } from '../http/parse-request';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import type { Limits } from '../limits/limits';
import { checkRowCount } from '../limits/row-limit';
import { withTimeLimit } from '../limits/time-limit';
import { isDatastore } from '../permissions/rights';
import { authorizeBranch, planScan } from '../scan/plan-scan';
import { Freshness } from '../share/freshness';
import { audienceOf, type ShareOptions } from '../share/share-options';
import { SharedScans } from '../share/shared-scans';
import { limitedSend } from './limited-send';

/** A scan as a client sent it, with the signal that aborts it. */
export interface ClientScan {
  readonly scan: unknown;
  readonly signal: AbortSignal;
}

/** A request, and who sent it. */
export interface Sender {
  readonly request: Request;
  readonly requester: Requester;
}

/** A scan that has been checked and translated for its user. */
interface PlannedScan {
  readonly provider: Provider;
  readonly scan: Scan;
  readonly rowConditions: readonly Condition[];
  readonly signal: AbortSignal;
  readonly answer: Deferred<ScanResult>;
}

type ServiceOptions = ShareOptions & { readonly engine: Engine };

/** Checks, translates and runs clients' scans, each within the limits. */
export class ScanService {
  readonly freshness = new Freshness();
  readonly #shared: SharedScans;
  readonly #options: ServiceOptions;
  readonly #limits: Limits;
  readonly #limiter: ConcurrencyLimiter;

  constructor(options: ServiceOptions, limits: Limits, limiter: ConcurrencyLimiter) {
    this.#shared = new SharedScans(options.engine, options, limits.maxQueryMs);
    this.#options = options;
    this.#limits = limits;
    this.#limiter = limiter;
  }

  /** Answers the scans of one request. Each promise settles on its own. */
  answerBatch(
    requests: readonly ClientScan[],
    sender: Sender,
    maxAge?: number,
  ): Promise<ScanResult>[] {
    const notBefore = this.freshness.notBefore(sender.request, sender.requester.tag, maxAge);
    const plan = this.#planner(sender.requester);
    const plans: Promise<PlannedScan>[] = [];
    const results = requests.map(({ scan, signal: cancelled }) => {
      const work = async (signal: AbortSignal): Promise<ScanResult> => {
        const planned = untilAborted(plan(scan, signal), signal);
        plans.push(planned);
        return checkRowCount(await (await planned).answer.promise, this.#limits);
      };
      return withTimeLimit(work, this.#limits, cancelled);
    });
    void Promise.allSettled(plans).then((outcomes) => {
      const planned = outcomes.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
      for (const provider of new Set(planned.map((each) => each.provider))) {
        const scans = planned.filter((each) => each.provider === provider);
        this.#run(provider, scans, sender, notBefore).catch((error: unknown) => {
          for (const { answer } of scans) answer.reject(error);
        });
      }
    });
    return results;
  }

  async #run(
    provider: Provider,
    scans: readonly PlannedScan[],
    { request, requester: { tag } }: Sender,
    notBefore: number,
  ): Promise<void> {
    const audience = audienceOf(provider, request, tag, this.#options);
    // Users with the same row filters see the same rows, so merging learns from all of them.
    const rowFilters = new Set(scans.flatMap((each) => each.rowConditions.map(keyOf)));
    const scope = JSON.stringify([audience ?? tag, ...[...rowFilters].sort()]);
    const quota = { user: tag, limiter: this.#limiter, limits: this.#limits };
    const summaries = audience === '' ? this.#shared.summariesOf(provider) : undefined;
    const run = (requests: readonly ScanRequest[], onStart?: () => void): Promise<ScanResult>[] => {
      const send = limitedSend(provider, { ...quota, onStart });
      const merge: SendScans = (some) => runScans(provider, some, { send, scope });
      // A summary serves other users too, so only the time limit aborts it.
      const load = (scan: Scan): Promise<ScanResult> =>
        withTimeLimit(
          (signal) => send([{ scan, signal }])[0]!,
          this.#limits,
          new AbortController().signal,
        );
      return (
        summaries?.answer(requests, { rowFilters, notBefore, run: merge, load }) ?? merge(requests)
      );
    };
    const requests = scans.map(({ scan, signal }) => ({ scan, signal }));
    const isQueued = (): boolean => !this.#limiter.hasFreeSlot(tag);
    const results =
      audience === undefined
        ? run(requests)
        : await this.#shared.answer(requests, {
            provider,
            tag,
            audience,
            notBefore,
            isQueued,
            run,
          });
    for (const [i, { answer }] of scans.entries()) answer.resolve(results[i]!);
  }

  /** Plans the scans of one request. It loads each view, and checks each branch, only once. */
  #planner(requester: Requester): (scan: unknown, signal: AbortSignal) => Promise<PlannedScan> {
    const { tag, rights } = requester;
    const loadView = memoize(requester.loadView);
    const branchChecks = new Map<string, Promise<void>>();
    return async (input, signal) => {
      const asked = parseScan(input, this.#limits);
      const planned = await planScan(asked, loadView);
      const { provider } = planned;
      if (isDatastore(provider)) {
        const key = JSON.stringify([asked.branch, tablesOf(asked)]);
        const authorize = (): Promise<void> =>
          authorizeBranch(asked, provider, rights, this.#options.engine);
        // The check serves other scans too, so this scan's signal does not abort it.
        if (!branchChecks.has(key))
          branchChecks.set(key, this.#limiter.run(tag, authorize, undefined));
        await branchChecks.get(key);
      }
      return { ...planned, signal, answer: deferred() };
    };
  }
}

function memoize<Value>(load: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => values.get(key) ?? values.set(key, load(key)).get(key)!;
}
