import { loadOnce } from '../../scan/async/load-once';
import { run, runSync, type Loadable, type Task } from '../../scan/async/task';
import { scansIn, tablesOf } from '../../scan/relations';
import type { Scan } from '../../scan/scan';
import { testsOf, columnsOf, expressionsOf } from '../../scan/walk';
import type { Source } from '../source';

/** Which commits changed what. The versions of one source and branch share one log. */
interface ChangeLog {
  /** The number of the last version that was ended by a commit which may have changed anything. */
  anything: number;
  /** For each table or column name, the number of the last version ended by a commit to it. */
  readonly byName: Map<string, number>;
}

/**
 * A source on one branch, from one commit to the next. Scans and tiles are cached by version, so
 * one that arrives late is never used for a newer version.
 */
export class SourceVersion implements Loadable<Source> {
  source: Source | undefined;
  isOutdated = false;
  readonly #describe: () => Task<Source>;
  readonly #loading = loadOnce(() => run(this.#describe()));
  readonly #number: number;
  readonly #changes: ChangeLog;

  constructor(describe: () => Task<Source>, previous?: SourceVersion) {
    this.#describe = describe;
    this.#number = previous ? previous.#number + 1 : 0;
    this.#changes = previous ? previous.#changes : { anything: -1, byName: new Map() };
  }

  /** The schemas are already loaded, so only lookup checks and stored members need a fetch. */
  peek(): Source | undefined {
    return (this.source ??= runSync(this.#describe()));
  }

  async fetch(): Promise<Source> {
    return (this.source ??= await this.#loading.fetch(undefined));
  }

  /** Records a commit to the tables or columns with these names or, with no names, to anything. */
  end(names?: readonly string[]): void {
    this.isOutdated = true;
    if (!names) this.#changes.anything = this.#number;
    for (const name of names ?? []) this.#changes.byName.set(name, this.#number);
  }

  /** Whether a commit since this version changed a table or a column that the scans read. */
  hasChangesFor(scans: readonly Scan[]): boolean {
    const { anything, byName } = this.#changes;
    const isChanged = (name: string): boolean => (byName.get(name) ?? -1) >= this.#number;
    return anything >= this.#number || scans.some((scan) => namesReadBy(scan).some(isChanged));
  }
}

/** The names of the tables and columns that a scan reads, in its joins and subqueries too. */
function namesReadBy(scan: Scan): string[] {
  const expressions = scansIn(scan).flatMap((each) => [
    ...expressionsOf(each),
    ...each.joins.flatMap(({ on, where = [] }) => [
      ...on.flatMap(({ left, right }) => [left, right]),
      ...where.flatMap(testsOf).map((test) => test.of),
    ]),
  ]);
  return [...tablesOf(scan), ...expressions.flatMap(columnsOf).map(({ name }) => name)];
}
