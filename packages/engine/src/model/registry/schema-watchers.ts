/** Follows the definitions and descriptions of an engine's sources. */
export interface SchemaWatcher {
  /** A source was set, and has not been described yet. */
  onSourceSet(name: string): void;
  /** A source has a new description, which no query has read yet. */
  onSourceDescribed(name: string): void;
}

/** Holds watchers weakly, since an engine may outlive many managers that are never disposed. */
export class SchemaWatchers {
  readonly #references = new Set<WeakRef<SchemaWatcher>>();
  readonly #cleanup = new FinalizationRegistry<WeakRef<SchemaWatcher>>((reference) =>
    this.#references.delete(reference),
  );

  add(watcher: SchemaWatcher): void {
    const reference = new WeakRef(watcher);
    this.#references.add(reference);
    this.#cleanup.register(watcher, reference);
  }

  notify(event: keyof SchemaWatcher, name: string): void {
    for (const reference of [...this.#references]) reference.deref()?.[event](name);
  }
}
