import { tablesOf, type Condition, type Engine, type Provider, type Scan } from '@imkit/engine';
import type { Requester } from '../access/authenticate';
import type { ConcurrencyLimiter } from '../limits/concurrency-limiter';
import type { Limits } from '../limits/limits';
import { isDatastore } from '../permissions/rights';
import { authorizeBranch, planScan } from '../scan/plan-scan';
import { checkCounts } from '../scan/scan-shape';

/** A scan that has been checked and translated for its user. */
export interface PlannedScan {
  readonly provider: Provider;
  readonly scan: Scan;
  readonly rowConditions: readonly Condition[];
  /** About how many operations the client asks for on each row. */
  readonly weight: number;
}

/** Plans the scans of one request. It loads each view, and checks each branch, only once. */
export function scanPlanner(
  requester: Requester,
  engine: Engine,
  limits: Limits,
  limiter: ConcurrencyLimiter,
): (scan: Scan) => Promise<PlannedScan> {
  const { tag, rights } = requester;
  const loadView = memoize(requester.loadView);
  const branchChecks = new Map<string, Promise<void>>();
  return async (asked) => {
    const weight = checkCounts(asked, limits);
    const planned = await planScan(asked, loadView);
    const { provider } = planned;
    if (isDatastore(provider)) {
      const key = JSON.stringify([asked.branch, tablesOf(asked)]);
      const authorize = (): Promise<void> => authorizeBranch(asked, provider, rights, engine);
      // The check serves other scans too, so this scan's signal does not abort it.
      if (!branchChecks.has(key)) branchChecks.set(key, limiter.run(tag, authorize, undefined));
      await branchChecks.get(key);
    }
    return { ...planned, weight };
  };
}

function memoize<Value>(load: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => values.get(key) ?? values.set(key, load(key)).get(key)!;
}
