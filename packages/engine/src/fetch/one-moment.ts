import { all, concurrently, type Loadable, type Task } from '../scan/async/task';
import { isLate } from '../scan/late-result';
import type { ScanResult } from '../scan/scan';
import { keyOf } from '../scan/walk';
import { ScanLoadable } from './scan-loadable';

/** A query whose very scans change with every commit would otherwise never end. */
const MAX_RESTARTS = 3;

/**
 * Runs a query so that all it reads of a live source's branch is of one moment. Those scans come either all
 * from the cache and tiles, or all from one batch: a later round sends the earlier scans again, and
 * if their results have changed, the query starts over on the new ones.
 */
export function* atOneMoment<Result>(work: () => Task<Result>): Task<Result> {
  const readers = new Map<string, MomentReader>();
  let task = work();
  for (let values: readonly unknown[] = [], restarts = 0; ;) {
    const step = task.next(values);
    if (step.done) return step.value;
    values = step.value.some(isLiveScan) ? yield* loadRound(step.value, readers) : yield step.value;
    if ([...readers.values()].some(({ hasChanged }) => hasChanged) && restarts++ < MAX_RESTARTS) {
      for (const reader of readers.values()) reader.restart();
      task = work();
    }
  }
}

/** Loads one round of a query, each live scan through the reader of its source and branch. */
function* loadRound(
  round: readonly Loadable<unknown>[],
  readers: Map<string, MomentReader>,
): Task<unknown[]> {
  const shares = new Map<MomentReader | undefined, Loadable<unknown>[]>();
  for (const loadable of round) {
    const key = isLiveScan(loadable) && `${loadable.source.name} ${loadable.scan.branch}`;
    if (key && !readers.has(key)) readers.set(key, new MomentReader());
    const reader = key ? readers.get(key) : undefined;
    shares.set(reader, [...(shares.get(reader) ?? []), loadable]);
  }
  const values = new Map<Loadable<unknown>, unknown>();
  yield* concurrently(
    Array.from(shares, function* ([reader, share]) {
      const loaded = yield* reader ? reader.load(share.filter(isLiveScan)) : all(share);
      share.forEach((loadable, i) => values.set(loadable, loaded[i]));
    }),
  );
  return round.map((loadable) => values.get(loadable));
}

class MomentReader {
  /** Whether the latest batch contradicts a result that the query has already read. */
  hasChanged = false;
  readonly #read = new Map<string, { scan: ScanLoadable; result: ScanResult }>();
  #batch: Map<string, ScanResult> | undefined;

  restart(): void {
    this.#read.clear();
    this.hasChanged = false;
  }

  *load(scans: readonly ScanLoadable[]): Task<ScanResult[]> {
    const results = this.#find(scans) ?? (yield* this.#send(scans));
    for (const [i, scan] of scans.entries())
      this.#read.set(keyOf(scan.scan), { scan, result: results[i]! });
    return results;
  }

  /** The results of all the scans, if none needs a request. */
  #find(scans: readonly ScanLoadable[]): ScanResult[] | undefined {
    const batch = this.#batch;
    if (batch) {
      const results = scans.map(({ scan }) => batch.get(keyOf(scan)));
      return results.every((result) => result !== undefined) ? results : undefined;
    }
    const answers = scans.map(({ access }) => access.find());
    if (!answers.every((answer) => answer !== undefined)) return undefined;
    return answers.map((answer, i) => scans[i]!.use(answer));
  }

  /** Sends the scans together with those read before. */
  *#send(scans: readonly ScanLoadable[]): Task<ScanResult[]> {
    const earlier = Array.from(this.#read.values(), ({ scan }) => scan);
    const sent = new Map([...earlier, ...scans].map(({ scan, access }) => [keyOf(scan), access]));
    const requests = Array.from(sent.values(), ({ send }): Loadable<ScanResult> => ({
      peek: () => undefined,
      fetch: (signal) => send(signal, sent.size > 1),
    }));
    let results = yield* all(requests);
    // A failed merge, or a lost transaction, leaves some scans to a later snapshot.
    for (let tries = 0; sent.size > 1 && results.some(isLate) && tries < MAX_RESTARTS; tries++)
      results = yield* all(requests);
    const batch = (this.#batch = new Map(Array.from(sent.keys(), (key, i) => [key, results[i]!])));
    this.hasChanged = [...this.#read].some(([key, { result }]) => !isSame(result, batch.get(key)!));
    return scans.map((each) => each.use({ by: 'provider', result: batch.get(keyOf(each.scan))! }));
  }
}

function isLiveScan(loadable: Loadable<unknown>): loadable is ScanLoadable {
  return loadable instanceof ScanLoadable && loadable.access.isLive;
}

function isSame(a: ScanResult, b: ScanResult): boolean {
  return (
    a.rowCount === b.rowCount &&
    a.columns.every((values, i) => values.every((value, row) => value === b.columns[i]![row]))
  );
}
