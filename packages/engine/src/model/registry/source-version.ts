import type { Scan } from '../../scan/scan';
import { run, runNow, type Need, type Task } from '../../scan/async/task';
import { shared } from '../../scan/async/load-once';
import type { Source } from '../source';

/**
 * A source on one branch, from one commit to the next. It has a version of its own, so scans and
 * tiles that are made for it, however late they arrive, never answer for another.
 */
export class Edition implements Need<Source> {
  source: Source | undefined;
  isOutdated = false;
  readonly #describe: () => Task<Source>;
  readonly #loading = shared(() => run(this.#describe()));
  readonly #number: number;
  /** The last edition in which each name changed, by its JSON. The empty text stands for all. */
  readonly #changes: Map<string, number>;

  constructor(describe: () => Task<Source>, before?: Edition) {
    this.#describe = describe;
    this.#number = before ? before.#number + 1 : 0;
    this.#changes = before ? before.#changes : new Map<string, number>();
  }

  /** The columns are known already, so only look-up checks and stored members are waited for. */
  peek(): Source | undefined {
    return (this.source ??= runNow(this.#describe()));
  }

  async fetch(): Promise<Source> {
    return (this.source ??= await this.#loading.fetch(undefined));
  }

  /** Notes a commit, to anything or only to the tables or columns of some names. */
  end(names?: readonly string[]): void {
    this.isOutdated = true;
    for (const name of names?.map((each) => JSON.stringify(each)) ?? [''])
      this.#changes.set(name, this.#number);
  }

  /** Whether any commit since can change what scans gave. A value that equals a name counts too. */
  outdates(scans: readonly Scan[]): boolean {
    return [...this.#changes].some(
      ([name, last]) => last >= this.#number && JSON.stringify(scans).includes(name),
    );
  }
}
