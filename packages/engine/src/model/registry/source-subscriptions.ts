import type { DataChange, Provider } from '../../scan/provider';
import type { SourceRegistry } from './source-registry';

/**
 * A change to a source's data. `branch` and `tables` are set only for a commit, and only if known.
 */
export interface SourceChange extends DataChange {
  readonly source: string;
  /**
   * `commit`: only rows changed. `user`: the signed-in user changed, so clear the source's data
   * from the screen. `invalidate`: anything may have changed, including the columns.
   */
  readonly cause: 'commit' | 'user' | 'invalidate';
}

type SourceListener = (change: SourceChange) => void;

/**
 * An engine's change listeners. It subscribes to providers only while it has listeners, so that a
 * script can exit.
 */
export class SourceSubscriptions {
  readonly #registry: SourceRegistry;
  readonly #listeners = new Set<SourceListener>();
  readonly #unsubscribers = new Map<Provider, () => void>();

  constructor(registry: SourceRegistry) {
    this.#registry = registry;
  }

  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  add(listener: SourceListener): () => void {
    this.#listeners.add(listener);
    this.syncProviders();
    return () => {
      this.#listeners.delete(listener);
      this.syncProviders();
    };
  }

  notify(change: SourceChange): void {
    for (const listener of [...this.#listeners]) listener(change);
  }

  /** Subscribes to the providers of the current sources, and unsubscribes from all others. */
  syncProviders(): void {
    const registry = this.#registry;
    const wanted = this.hasListeners ? registry.names.map((name) => registry.providerOf(name)) : [];
    for (const [provider, stop] of this.#unsubscribers) {
      if (!wanted.includes(provider) && this.#unsubscribers.delete(provider)) stop();
    }
    for (const provider of wanted) {
      if (!provider?.subscribe || this.#unsubscribers.has(provider)) continue;
      // Anything may have changed while there was no subscription.
      registry.applyChange(provider, {});
      const stop = provider.subscribe((change) => {
        for (const source of registry.applyChange(provider, change))
          this.notify({ ...change, source, cause: 'commit' });
      });
      this.#unsubscribers.set(provider, stop);
    }
  }
}
