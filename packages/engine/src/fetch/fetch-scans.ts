import type { Runtime } from '../model/runtime';
import { withScanParts } from '../model/scan-of';
import type { Source } from '../model/source';
import { all, type Task } from '../scan/async/task';
import type { Scan, ScanResult } from '../scan/scan';
import { distinct } from '../scan/walk';
import { partialsOf } from './tiles/partials';
import { rewriteForTile } from './tiles/rewrite-for-tile';
import { Tile } from './tiles/tile';

/**
 * Fetches scans with as few provider calls as possible. A scan that can be derived exactly from a
 * finer one, such as a subtotal of sums, is merged from that scan's partial aggregates instead.
 * If those turn out to be rounded, the scan is sent after all.
 */
export function* fetchScans(
  scans: readonly Scan[],
  source: Source,
  runtime: Runtime,
  ignoresFilters: boolean,
): Task<ScanResult[]> {
  const sent: Scan[] = [];
  const plans = new Map<Scan, { from: number; isMerged: boolean }>();
  const finestFirst = scans.toSorted(
    (a, b) => b.groups.length - a.groups.length || a.where.length - b.where.length,
  );
  for (const scan of finestFirst) {
    const partials = partialsOf(scan.aggregates);
    const widened = sent.map((finer) =>
      // Append the new aggregates, so that the finer scan's existing columns keep their positions.
      withScanParts(source, finer, {
        aggregates: distinct([...finer.aggregates, ...(partials ?? [])]),
      }),
    );
    const from = widened.findIndex(
      (finer) => finer.limit === undefined && rewriteForTile(scan, finer),
    );
    if (from >= 0) sent[from] = widened[from]!;
    plans.set(
      scan,
      from >= 0 ? { from, isMerged: true } : { from: sent.push(scan) - 1, isMerged: false },
    );
  }

  const send = (batch: readonly Scan[]): Task<ScanResult[]> =>
    all(batch.map((scan) => runtime.scan(source, scan, ignoresFilters)));
  const results = yield* send(sent);
  const answers = scans.map((scan) => {
    const { from, isMerged } = plans.get(scan)!;
    return isMerged ? new Tile(sent[from]!, results[from]!).compute(scan) : results[from]!;
  });
  const unanswered = scans.filter((_, i) => !answers[i]);
  const late = unanswered.length > 0 ? yield* send(unanswered) : [];
  return answers.map((answer) => answer ?? late.shift()!);
}
