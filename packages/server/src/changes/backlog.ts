import type { WireChange } from '@imkit/engine';

/** Past this many branches with unsent changes, a client is told that anything may have changed. */
const MAX_BRANCHES = 100;

/** The sources that changed, each with the only columns that did, if its rows are the same. */
export type Changed = Map<string, ReadonlySet<string> | undefined>;

/** The changes that a client has yet to hear of. Repeats merge, so its size has a bound. */
export class Backlog {
  #branches = new Map<string | undefined, Changed>();

  get isEmpty(): boolean {
    return this.#branches.size === 0;
  }

  add(source: string, branch: string | undefined, columns: readonly string[] | undefined): void {
    const isFull = this.#branches.size >= MAX_BRANCHES && !this.#branches.has(branch);
    const key = isFull ? undefined : branch;
    const changed: Changed = this.#branches.get(key) ?? new Map<string, undefined>();
    const before = changed.has(source) ? changed.get(source) : [];
    changed.set(source, before && columns && new Set([...before, ...columns]));
    this.#branches.set(key, changed);
  }

  /** Gives the changes by branch, or for any under undefined, and forgets them. */
  take(): [branch: string | undefined, changed: Changed][] {
    const taken = [...this.#branches];
    this.#branches = new Map();
    return taken;
  }
}

/** The events for some of the sources of a branch: one for new rows, and one for new values. */
export function toEvents(
  branch: string | undefined,
  changed: Changed,
  sources: readonly string[],
): WireChange[] {
  const whole = sources.filter((source) => !changed.get(source));
  const partial = sources.filter((source) => changed.get(source));
  const columns = [...new Set(partial.flatMap((source) => [...changed.get(source)!]))];
  return [
    { tables: whole, branch },
    { tables: partial, branch, columns },
  ].filter(({ tables }) => tables.length > 0);
}
