import { ImkitError } from '../language/error';
import type { TextComparator } from '../language/value/compare';
import type { Value } from '../language/value/value';
import type { Runtime } from '../model/runtime';
import { all, one, run, runSync, type Loadable, type Task } from '../scan/async/task';
import { sortAndPage } from '../scan/columns/sort-rows';
import type { Scan, ScanResult } from '../scan/scan';

/** The most groups, or distinct texts, that are fetched to find the rows of a page. */
const MAX_COLLATED = 10_000;

/** The comparators of a scan's columns of text, by position. */
export type Comparators = readonly (TextComparator | undefined)[];

type Load = (scan: Scan) => Loadable<ScanResult>;

/**
 * A runtime whose scans return the page that their limit and offset select under `comparators`,
 * although providers only sort text by code point. With `isUnbounded`, it fetches as many groups as
 * that takes. The caller sorts the page.
 */
export function withCollatedPages(
  runtime: Runtime,
  comparators: Comparators,
  isUnbounded = false,
): Runtime {
  return {
    ...runtime,
    scan(source, scan, ignoresFilters) {
      const load: Load = (each) => runtime.scan(source, each, ignoresFilters);
      const firstText = scan.orderBy?.findIndex(({ column }) => comparators[column]) ?? -1;
      const isCut = scan.limit !== undefined || scan.offset;
      if (!isCut || firstText < 0 || (scan.raw && firstText > 0)) return load(scan);
      const page = (): Task<ScanResult> =>
        scan.raw
          ? pageOfRows(scan, comparators, load)
          : pageOfGroups(scan, comparators, load, firstText, isUnbounded);
      return {
        peek: () => runSync(page()),
        fetch: (signal) =>
          run(page(), signal).catch((error: unknown) => {
            // A server may allow the page, but not the larger scan that would make it exact.
            if (!(error instanceof ImkitError && error.code === 'LIMIT_EXCEEDED')) throw error;
            return run(one(load(scan)), signal);
          }),
      };
    },
  };
}

/** The last row of a grouped scan only detects truncation, so the page ends before it. */
function* pageOfGroups(
  scan: Scan,
  comparators: Comparators,
  load: Load,
  firstText: number,
  isUnbounded: boolean,
): Task<ScanResult> {
  const { orderBy = [], limit = 0 } = scan;
  if (firstText > 0) {
    // Text only breaks ties, which matters only for a tie across the end of the page.
    const page = yield* one(load(scan));
    const endsInTie = orderBy
      .slice(0, firstText)
      .every(({ column }) => page.columns[column]![limit - 2] === page.columns[column]![limit - 1]);
    if (page.rowCount < limit || !endsInTie) return page;
  }
  const wider = isUnbounded ? undefined : Math.max(limit, MAX_COLLATED + 1);
  return sortAndPage(yield* one(load({ ...scan, limit: wider })), scan, comparators);
}

/** Counts the rows of each text, to find the texts that the page spans, and fetches their rows. */
function* pageOfRows(scan: Scan, comparators: Comparators, load: Load): Task<ScanResult> {
  const { column, desc } = scan.orderBy![0]!;
  const of = scan.groups[column]!;
  const { raw, offset = 0, limit = Infinity, ...filtered } = scan;
  const countScan: Scan = {
    ...filtered,
    groups: [of],
    aggregates: [{ aggregation: 'count' }],
    orderBy: [{ column: 0, desc }],
    limit: MAX_COLLATED + 1,
  };
  const counted = yield* one(load(countScan));
  if (counted.rowCount > MAX_COLLATED) return yield* one(load(scan));
  const [texts = [], counts = []] = sortAndPage(counted, countScan, [comparators[column]]).columns;

  const rowsOf = (values: Value[], page: Pick<Scan, 'offset' | 'limit'>): Scan => ({
    ...filtered,
    raw,
    where: [...scan.where, { kind: 'in', of, values }],
    ...page,
  });
  // Only the first and the last text can be partly on the page.
  const parts: Scan[] = [];
  const whole: Value[] = [];
  let [start, wholeRows] = [0, 0];
  for (const [row, text] of texts.entries()) {
    const count = Number(counts[row]);
    const skipped = Math.max(0, offset - start);
    const taken = Math.min(count, offset + limit - start) - skipped;
    if (taken === count) {
      whole.push(text);
      wholeRows += count;
    } else if (taken > 0) parts.push(rowsOf([text], { offset: skipped, limit: taken }));
    start += count;
  }
  if (whole.length > 0) parts.push(rowsOf(whole, { limit: wholeRows }));
  const results = yield* all(parts.map(load));
  const rows = {
    rowCount: results.reduce((sum, { rowCount }) => sum + rowCount, 0),
    columns: scan.groups.map((_, i) => results.flatMap(({ columns }) => columns[i]!)),
  };
  // Rows with the same text keep the provider's order, by which the pages are cut.
  return sortAndPage(rows, { ...scan, orderBy: [{ column, desc }], offset: 0 }, comparators);
}
