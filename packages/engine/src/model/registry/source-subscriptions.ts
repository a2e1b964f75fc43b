import type { DataChange, Provider } from '../../scan/provider';
import type { SourceRegistry } from './source-registry';

/** Says that a source's data changed. Only a commit has a `branch` and `tables`, if it knows them. */
export interface SourceChange extends DataChange {
  readonly source: string;
  /**
   * A `commit` changed only rows. If the `user` changed, nothing of the source should stay on
   * screen. After `invalidate`, anything may differ.
   */
  readonly cause: 'commit' | 'user' | 'invalidate';
}

type SourceListener = (change: SourceChange) => void;

/** An engine's listeners. Providers are followed only while there are any, so a script can exit. */
export class SourceSubscriptions {
  readonly #registry: SourceRegistry;
  readonly #listeners = new Set<SourceListener>();
  readonly #followed = new Map<Provider, () => void>();

  constructor(registry: SourceRegistry) {
    this.#registry = registry;
  }

  get isListening(): boolean {
    return this.#listeners.size > 0;
  }

  add(listener: SourceListener): () => void {
    this.#listeners.add(listener);
    this.follow();
    return () => {
      this.#listeners.delete(listener);
      this.follow();
    };
  }

  announce(change: SourceChange): void {
    for (const listener of [...this.#listeners]) listener(change);
  }

  /** Subscribes to the providers that the sources have now, and leaves any others. */
  follow(): void {
    const registry = this.#registry;
    const wanted = this.isListening ? registry.names.map((name) => registry.providerOf(name)) : [];
    for (const [provider, stop] of this.#followed) {
      if (!wanted.includes(provider) && this.#followed.delete(provider)) stop();
    }
    for (const provider of wanted) {
      if (!provider?.subscribe || this.#followed.has(provider)) continue;
      // Anything may have changed while nobody listened.
      registry.outdate(provider, {});
      const stop = provider.subscribe((change) => {
        for (const source of registry.outdate(provider, change))
          this.announce({ ...change, source, cause: 'commit' });
      });
      this.#followed.set(provider, stop);
    }
  }
}
