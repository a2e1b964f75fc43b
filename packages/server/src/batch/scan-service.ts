import {
  deferred,
  runScans,
  tablesOf,
  untilAborted,
  type Deferred,
  type Engine,
  type Provider,
  type Scan,
  type ScanResult,
} from '@imkit/engine';
import type { Requester } from '../access/authenticate';
import { parseScan } from '../http/parse-request';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import type { Limits } from '../limits/limits';
import { checkRowCount } from '../limits/row-limit';
import { withTimeLimit } from '../limits/time-limit';
import { isDatastore } from '../permissions/rights';
import { authorizeBranch, planScan } from '../scan/plan-scan';
import { limitedSend } from './limited-send';

/** A scan as a client sent it, with the signal that aborts it. */
export interface ClientScan {
  readonly scan: unknown;
  readonly signal: AbortSignal;
}

/** A scan that has been checked and translated for its user. */
interface PlannedScan {
  readonly provider: Provider;
  readonly scan: Scan;
  readonly signal: AbortSignal;
  readonly answer: Deferred<ScanResult>;
}

/** Checks, translates and runs clients' scans, each within the limits. */
export class ScanService {
  readonly #engine: Engine;
  readonly #limits: Limits;
  readonly #limiter: ConcurrencyLimiter;

  constructor(engine: Engine, limits: Limits, limiter: ConcurrencyLimiter) {
    this.#engine = engine;
    this.#limits = limits;
    this.#limiter = limiter;
  }

  /** Answers the scans of one request. Each promise settles on its own. */
  answerBatch(
    requests: readonly ClientScan[],
    requester: Requester,
    _maxAge?: number,
  ): Promise<ScanResult>[] {
    const plan = this.#planner(requester);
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
        this.#run(provider, scans, requester).catch((error: unknown) => {
          for (const { answer } of scans) answer.reject(error);
        });
      }
    });
    return results;
  }

  async #run(provider: Provider, scans: readonly PlannedScan[], { tag }: Requester): Promise<void> {
    const send = limitedSend(provider, { user: tag, limiter: this.#limiter, limits: this.#limits });
    const requests = scans.map(({ scan, signal }) => ({ scan, signal }));
    const results = runScans(provider, requests, { send });
    for (const [i, { answer }] of scans.entries()) answer.resolve(results[i]!);
  }

  /** Plans the scans of one request. It loads each view, and checks each branch, only once. */
  #planner(requester: Requester): (scan: unknown, signal: AbortSignal) => Promise<PlannedScan> {
    const { tag, rights } = requester;
    const loadView = memoize(requester.loadView);
    const branchChecks = new Map<string, Promise<void>>();
    return async (input, signal) => {
      const asked = parseScan(input, this.#limits);
      const { provider, scan } = await planScan(asked, loadView);
      if (isDatastore(provider)) {
        const key = JSON.stringify([asked.branch, tablesOf(asked)]);
        const authorize = (): Promise<void> =>
          authorizeBranch(asked, provider, rights, this.#engine);
        // The check serves other scans too, so this scan's signal does not abort it.
        if (!branchChecks.has(key))
          branchChecks.set(key, this.#limiter.run(tag, authorize, undefined));
        await branchChecks.get(key);
      }
      return { provider, scan, signal, answer: deferred() };
    };
  }
}

function memoize<Value>(load: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => values.get(key) ?? values.set(key, load(key)).get(key)!;
}
