import type { Answerer, ScanListener } from '../fetch/scan-fetcher';
import type { Result } from '../language/query/result';
import type { Scan } from '../scan/scan';

/** A scan that a query needed. */
export interface ExplainedScan {
  readonly source: string;
  readonly scan: Scan;
  readonly answeredBy: Answerer;
  readonly rowCount: number;
  /** The statement that the scan runs as, on a SQL provider. */
  readonly sql?: string;
  readonly parameters?: readonly unknown[];
}

/** How a query was answered. */
export interface Explanation {
  readonly scans: readonly ExplainedScan[];
  readonly result: Result;
}

/** Runs a query, and reports each scan that it needed. */
export async function explain(
  runQuery: (listener: ScanListener) => Promise<Result>,
): Promise<Explanation> {
  const heard: Parameters<ScanListener>[] = [];
  const result = await runQuery((...answered) => heard.push(answered));
  const scans = heard.map(async ([{ name, provider }, scan, answeredBy, rowCount]) => ({
    source: name,
    scan,
    answeredBy,
    rowCount,
    ...(await provider.explain?.(scan)),
  }));
  return { scans: await Promise.all(scans), result };
}
