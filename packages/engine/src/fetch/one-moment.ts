import { all, type Loadable, type Task } from '../scan/async/task';
import type { ScanResult } from '../scan/scan';
import { keyOf } from '../scan/walk';
import { ScanLoadable } from './scan-loadable';

/** A query whose very scans change with every commit would otherwise never end. */
const MAX_RESTARTS = 3;

/**
 * Runs a query so that all it reads of live sources is of one moment. Those scans come either all
 * from the cache and tiles, or all from one batch: a later round sends the earlier scans again, and
 * if their results have changed, the query starts over on the new ones.
 */
export function* atOneMoment<Result>(work: () => Task<Result>): Task<Result> {
  const reader = new MomentReader();
  let task = work();
  for (let values: readonly unknown[] = [], restarts = 0; ;) {
    const step = task.next(values);
    if (step.done) return step.value;
    values = step.value.some(isLiveScan) ? yield* reader.load(step.value) : yield step.value;
    if (reader.hasChanged && restarts++ < MAX_RESTARTS) {
      reader.restart();
      task = work();
    }
  }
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

  /** Loads one round of a query. */
  *load(round: readonly Loadable<unknown>[]): Task<unknown[]> {
    const scans = round.filter(isLiveScan);
    const others = round.filter((loadable): boolean => !isLiveScan(loadable));
    let results = this.#find(scans);
    const values = results ? yield* all(others) : yield* this.#send(scans, others);
    results ??= scans.map((scan) =>
      scan.use({ by: 'provider', result: this.#batch!.get(idOf(scan))! }),
    );
    for (const [i, scan] of scans.entries())
      this.#read.set(idOf(scan), { scan, result: results[i]! });
    return round.map((loadable) => (isLiveScan(loadable) ? results : values).shift());
  }

  /** The results of all the scans, if none needs a request. */
  #find(scans: readonly ScanLoadable[]): ScanResult[] | undefined {
    const batch = this.#batch;
    if (batch) {
      const results = scans.map((scan) => batch.get(idOf(scan)));
      return results.every((result) => result !== undefined) ? results : undefined;
    }
    const answers = scans.map(({ access }) => access.find());
    if (!answers.every((answer) => answer !== undefined)) return undefined;
    return answers.map((answer, i) => scans[i]!.use(answer));
  }

  /** Sends the scans with those read before, and returns the values of the other loadables. */
  *#send(scans: readonly ScanLoadable[], others: readonly Loadable<unknown>[]): Task<unknown[]> {
    const earlier = Array.from(this.#read.values(), ({ scan }) => scan);
    const sent = new Map([...earlier, ...scans].map((scan) => [idOf(scan), scan]));
    const batch = new Map<string, ScanResult>();
    const requests = Array.from(sent, ([id, { access }]): Loadable<unknown> => ({
      peek: () => undefined,
      fetch: async (signal) => batch.set(id, await access.send(signal, sent.size > 1)),
    }));
    const values = yield* all([...others, ...requests]);
    this.#batch = batch;
    this.hasChanged = [...this.#read].some(([id, { result }]) => !isSame(result, batch.get(id)!));
    return values;
  }
}

function isLiveScan(loadable: Loadable<unknown>): loadable is ScanLoadable {
  return loadable instanceof ScanLoadable && loadable.access.isLive;
}

/** Identifies a scan across the versions of its source. */
function idOf({ source, scan }: ScanLoadable): string {
  return `${source.name} ${keyOf(scan)}`;
}

function isSame(a: ScanResult, b: ScanResult): boolean {
  return (
    a.rowCount === b.rowCount &&
    a.columns.every((values, i) => values.every((value, row) => value === b.columns[i]![row]))
  );
}
