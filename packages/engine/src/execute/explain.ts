import type { Merge } from '../fetch/merge/answer-pass';
import type { Answerer, ScanListener } from '../fetch/scan-loadable';
import type { Result } from '../language/query/result';
import type { Provider } from '../scan/provider';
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
  /** What was sent in its place, if it was merged. Scans that were merged together share it. */
  readonly mergedInto?: MergedScan;
}

/** A scan that the provider ran in place of one or more others. */
export interface MergedScan {
  readonly scan: Scan;
  /** The scans of the look-up tables that were joined to its result in memory. */
  readonly lookups: readonly Scan[];
  /** The SQL statement of the scan. Present only for SQL providers. */
  readonly sql?: string;
  readonly parameters?: readonly unknown[];
}

/** What `engine.explain` returns: a query's result and the scans that produced it. */
export interface Explanation {
  readonly scans: readonly ExplainedScan[];
  readonly result: Result;
}

/** Runs queries as one change, and reports each scan that each of them needed. */
export function explain(
  runQueries: readonly ((listener: ScanListener) => Promise<Result>)[],
): Promise<Explanation[]> {
  const merges = new Map<Merge, Promise<MergedScan>>();
  function explainMerge(merge: Merge, provider: Provider): Promise<MergedScan> {
    const withSql = async (): Promise<MergedScan> => ({
      ...merge,
      ...(await provider.explain?.(merge.scan)),
    });
    return merges.get(merge) ?? merges.set(merge, withSql()).get(merge)!;
  }

  return Promise.all(
    runQueries.map(async (runQuery) => {
      const events: Parameters<ScanListener>[] = [];
      const result = await runQuery((...event) => events.push(event));
      const scans = events.map(async ([{ name, provider }, scan, answeredBy, rowCount, merge]) => ({
        source: name,
        scan,
        answeredBy,
        rowCount,
        ...(await provider.explain?.(scan)),
        ...(merge && { mergedInto: await explainMerge(merge, provider) }),
      }));
      return { scans: await Promise.all(scans), result };
    }),
  );
}
