import type { WireChange } from '@imkit/engine';

/**
 * Past this many branches with unsent changes, further ones are reported as changes to any branch.
 */
const MAX_BRANCHES = 100;

/**
 * Maps each changed source to its changed columns, or to undefined if its rows may have changed.
 */
export type ChangedSources = Map<string, ReadonlySet<string> | undefined>;

/** The changes not yet sent to a client. Repeated changes are merged, so its size is bounded. */
export class Backlog {
  #branches = new Map<string | undefined, ChangedSources>();

  get isEmpty(): boolean {
    return this.#branches.size === 0;
  }

  add(source: string, branch: string | undefined, columns: readonly string[] | undefined): void {
    const isFull = this.#branches.size >= MAX_BRANCHES && !this.#branches.has(branch);
    const key = isFull ? undefined : branch;
    const changed: ChangedSources = this.#branches.get(key) ?? new Map<string, undefined>();
    const before = changed.has(source) ? changed.get(source) : [];
    changed.set(source, before && columns && new Set([...before, ...columns]));
    this.#branches.set(key, changed);
  }

  /** Removes and returns the changes, by branch. An undefined branch means any branch. */
  take(): [branch: string | undefined, changed: ChangedSources][] {
    const taken = [...this.#branches];
    this.#branches = new Map();
    return taken;
  }
}

/**
 * The events for some sources on a branch: one for those whose rows changed, and one for those in
 * which only the values of some columns did.
 */
export function toEvents(
  branch: string | undefined,
  changed: ChangedSources,
  sources: readonly string[],
): WireChange[] {
  const withNewRows = sources.filter((source) => !changed.get(source));
  const withNewValues = sources.filter((source) => changed.get(source));
  const columns = [...new Set(withNewValues.flatMap((source) => [...changed.get(source)!]))];
  return [
    { tables: withNewRows, branch },
    { tables: withNewValues, branch, columns },
  ].filter(({ tables }) => tables.length > 0);
}
