import type { Answerer, ScanListener } from '../fetch/scan-fetcher';
import type { Result } from '../language/query/result';
import type { Scan } from '../scan/scan';

/** One scan of an explained query, and whether the cache, a tile or the provider served it. */
export interface ExplainedScan {
  readonly source: string;
  readonly scan: Scan;
  readonly answeredBy: Answerer;
  readonly rowCount: number;
  /** The SQL statement of the scan. Present only for SQL providers. */
  readonly sql?: string;
  readonly parameters?: readonly unknown[];
}

/** What `engine.explain` returns: a query's result and the scans that produced it. */
export interface Explanation {
  readonly scans: readonly ExplainedScan[];
  readonly result: Result;
}

/** Runs a query, and reports each scan that it needed. */
export async function explain(
  runQuery: (listener: ScanListener) => Promise<Result>,
): Promise<Explanation> {
  const events: Parameters<ScanListener>[] = [];
  const result = await runQuery((...event) => events.push(event));
  const scans = events.map(async ([{ name, provider }, scan, answeredBy, rowCount]) => ({
    source: name,
    scan,
    answeredBy,
    rowCount,
    ...(await provider.explain?.(scan)),
  }));
  return { scans: await Promise.all(scans), result };
}
