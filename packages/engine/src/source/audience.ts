import type { Provider } from '../scan/provider';
import type { SourceRegistry } from './registry';

/**
 * Hears that a source's data changed. If its user did, nothing of it should stay on screen. A
 * `commit` changed only rows, of the provider's `tables` on `branch`. Either may be unknown.
 */
export type SourceListener = (
  source: string,
  cause?: 'user' | 'commit',
  branch?: string,
  tables?: readonly string[],
) => void;

/** An engine's listeners. Providers are followed only while there are any, so a script can exit. */
export class Audience {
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

  announce(...change: Parameters<SourceListener>): void {
    for (const listener of [...this.#listeners]) listener(...change);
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
        for (const name of registry.outdate(provider, change))
          this.announce(name, 'commit', change.branch, change.tables);
      });
      this.#followed.set(provider, stop);
    }
  }
}
