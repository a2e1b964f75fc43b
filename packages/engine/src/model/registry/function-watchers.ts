import { forgetOrders } from '../../scan/columns/collate';

interface FunctionWatcher {
  readonly onChange: (source: string) => void;
  readonly onBefore: (() => void) | undefined;
}

/** Tells visuals when the inline functions of a source, such as a derived field, get new closures. */
export class FunctionWatchers {
  readonly #watchers = new Set<FunctionWatcher>();

  /** Adds a watcher, and returns a function that removes it. */
  add(onChange: (source: string) => void, onBefore?: () => void): () => void {
    const watcher = { onChange, onBefore };
    this.#watchers.add(watcher);
    return () => void this.#watchers.delete(watcher);
  }

  /** Reports that the functions of sources may be about to be replaced. */
  notifyBefore(): void {
    for (const { onBefore } of this.#watchers) onBefore?.();
  }

  /** Reports that a source's functions may now give other values for the same rows. */
  notifyChange(source: string): void {
    forgetOrders();
    for (const { onChange } of [...this.#watchers]) onChange(source);
  }
}
