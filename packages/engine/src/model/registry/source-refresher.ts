import { isPageVisible, watchPage } from '../../scan/async/page';

/** What a refresher needs of its engine. */
export interface RefresherHost {
  /** Reads a source again, because its `refetchInterval` has passed. */
  refetch(name: string): void;
  /** Has the visuals that failed on a source try again. */
  recover(name: string): void;
}

/**
 * Polls sources while the page shows. When the page shows again or comes online, it makes up for
 * the polls that were skipped, and for the queries that could not reach their server.
 */
export class SourceRefresher {
  readonly #host: RefresherHost;
  readonly #polls = new Map<string, { ms: number; timer: ReturnType<typeof setInterval> }>();
  readonly #overdue = new Set<string>();
  readonly #failed = new Set<string>();
  #unwatch: (() => void) | undefined;

  constructor(host: RefresherHost) {
    this.#host = host;
  }

  /** Follows these sources, each with its interval if it has one, and no others. */
  sync(intervals: ReadonlyMap<string, number | undefined>): void {
    for (const [name, { ms, timer }] of this.#polls) {
      if (intervals.get(name) === ms) continue;
      clearInterval(timer);
      this.#polls.delete(name);
      this.#overdue.delete(name);
    }
    for (const [name, ms] of intervals) {
      if (!ms || this.#polls.has(name)) continue;
      const timer = setInterval(() => {
        if (isPageVisible()) this.#host.refetch(name);
        else this.#overdue.add(name);
      }, ms);
      this.#polls.set(name, { ms, timer });
    }
    this.#unwatch?.();
    this.#unwatch = intervals.size > 0 ? watchPage(this.#catchUp) : undefined;
  }

  /** Records that a query on a source has failed for a reason that may pass. */
  noteFailure(name: string): void {
    this.#failed.add(name);
  }

  readonly #catchUp = (): void => {
    if (!isPageVisible()) return;
    for (const name of drain(this.#overdue)) this.#host.refetch(name);
    for (const name of drain(this.#failed)) this.#host.recover(name);
  };
}

function drain(names: Set<string>): string[] {
  const all = [...names];
  names.clear();
  return all;
}
