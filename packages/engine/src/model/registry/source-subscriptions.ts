import type { DataChange, Provider, UserWatch } from '../../scan/provider';
import type { SourceRefresher } from './source-refresher';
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
  /** Set if the user has been signed out. Show it in place of the source's data. */
  readonly error?: Error | undefined;
}

type SourceListener = (change: SourceChange) => void;
type SignOutListener = (watch: UserWatch, error: Error) => void;

/**
 * An engine's change listeners. It subscribes to providers only while it has listeners, so that a
 * script can exit.
 */
export class SourceSubscriptions {
  readonly #registry: SourceRegistry;
  readonly #refresher: SourceRefresher;
  readonly #onSignOut: SignOutListener;
  readonly #listeners = new Set<SourceListener>();
  readonly #unsubscribers = new Map<Provider, () => void>();

  constructor(registry: SourceRegistry, refresher: SourceRefresher, onSignOut: SignOutListener) {
    this.#refresher = refresher;
    this.#onSignOut = onSignOut;
    this.#registry = registry;
  }

  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  add(listener: SourceListener): () => void {
    // A polled source may have changed while nobody was listening.
    if (!this.hasListeners) {
      for (const name of this.#registry.names)
        if (this.#registry.get(name).refetchInterval) this.#registry.expire(name);
    }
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
    const sources = this.hasListeners ? registry.names.map((name) => registry.get(name)) : [];
    const wanted = sources.map(({ provider }) => provider);
    for (const [provider, stop] of this.#unsubscribers) {
      if (!wanted.includes(provider) && this.#unsubscribers.delete(provider)) stop();
    }
    for (const provider of wanted) {
      if (!this.#unsubscribers.has(provider))
        this.#unsubscribers.set(provider, this.#follow(provider));
    }
    this.#refresher.sync(new Map(sources.map((each) => [each.name, each.refetchInterval])));
  }

  #follow(provider: Provider): () => void {
    const registry = this.#registry;
    const { user } = provider;
    // Anything may have changed while there was no subscription.
    if (provider.subscribe) registry.applyChange(provider, {});
    const stopChanges = provider.subscribe?.((change) => {
      for (const source of registry.applyChange(provider, change))
        this.notify({ ...change, source, cause: 'commit' });
    });
    const stopSignOuts = user?.onSignOut?.((error) => this.#onSignOut(user, error));
    return () => {
      stopChanges?.();
      stopSignOuts?.();
    };
  }
}
