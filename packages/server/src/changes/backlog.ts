import type { DataChange } from '@imkit/engine';

/** Past this many branches with unsent changes, a client is told that anything may have changed. */
const MAX_BRANCHES = 100;

/** The sources that changed on one branch, or on any. */
export interface Changed extends DataChange {
  readonly tables: readonly string[];
}

/** The changes that a client has yet to hear of. Repeats merge, so its size has a bound. */
export class Backlog {
  #sources = new Map<string | undefined, Set<string>>();

  get isEmpty(): boolean {
    return this.#sources.size === 0;
  }

  add(source: string, branch: string | undefined): void {
    const isFull = this.#sources.size >= MAX_BRANCHES && !this.#sources.has(branch);
    const key = isFull ? undefined : branch;
    this.#sources.set(key, (this.#sources.get(key) ?? new Set<string>()).add(source));
  }

  /** Gives all the changes, and forgets them. */
  take(): Changed[] {
    const taken = Array.from(this.#sources, ([branch, tables]) => ({
      branch,
      tables: [...tables],
    }));
    this.#sources = new Map();
    return taken;
  }
}
