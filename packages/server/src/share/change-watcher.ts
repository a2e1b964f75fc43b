import {
  MAIN,
  tablesOf,
  traitsOf,
  type DataChange,
  type Engine,
  type Provider,
  type Scan,
} from '@imkit/engine';
import { isDatastore } from '../permissions/rights';
import type { ResultStore } from './result-store';

/** An app's subscription may keep the process alive, so it ends after this long without a scan. */
const IDLE_MS = 2000;

interface Watch {
  readonly stop: () => void;
  /** Whether the provider announces the changes of each table. */
  readonly isLive: Map<string, Promise<boolean>>;
  timer?: ReturnType<typeof setTimeout>;
}

/** Removes results from a store when their data changes. */
export class ChangeWatcher {
  readonly #watches = new Map<Provider, Watch>();
  readonly #engine: Engine;
  readonly #store: ResultStore;
  readonly #onReset: () => void;
  #resets: number;

  /** `onReset` is called whenever the whole store is emptied. */
  constructor(engine: Engine, store: ResultStore, onReset: () => void) {
    this.#onReset = onReset;
    this.#engine = engine;
    this.#store = store;
    this.#resets = engine.resets;
  }

  /** Empties the store if a source was invalidated or set since the last call. */
  sync(): void {
    if (this.#resets === this.#engine.resets) return;
    this.#resets = this.#engine.resets;
    this.reset();
  }

  /** Empties the store, and stops watching every provider. */
  reset(): void {
    for (const provider of this.#watches.keys()) this.#unwatch(provider);
    this.#store.deleteWhere(() => true);
    this.#onReset();
  }

  /** Whether the provider announces every change to the tables of the scans. It is then watched. */
  async watch(provider: Provider, scans: readonly Scan[]): Promise<boolean> {
    this.sync();
    if (!provider.subscribe) return false;
    const watch = this.#watches.get(provider) ?? {
      stop: provider.subscribe((change) => this.#apply(provider, change)),
      isLive: new Map<string, Promise<boolean>>(),
    };
    this.#watches.set(provider, watch);
    const isBuiltIn = isDatastore(provider) && traitsOf(provider).isSameForAll;
    if (!isBuiltIn) this.#stopWhenIdle(provider, watch);
    const answers = scans.flatMap(tablesOf).map((table) => {
      const describe = async (): Promise<boolean> =>
        (await provider.describe(table)).isLive !== false;
      const answer = watch.isLive.get(table) ?? describe();
      watch.isLive.set(table, answer);
      return answer.catch(() => {
        watch.isLive.delete(table);
        return false;
      });
    });
    return (await Promise.all(answers)).every(Boolean);
  }

  isWatching(provider: Provider): boolean {
    return this.#watches.has(provider);
  }

  #apply(provider: Provider, { tables, branch }: DataChange): void {
    this.#store.deleteWhere(
      ({ run, scan }) =>
        run.provider === provider &&
        (branch === undefined || branch === (scan.branch ?? MAIN)) &&
        (tables === undefined || tablesOf(scan).some((table) => tables.includes(table))),
    );
  }

  #stopWhenIdle(provider: Provider, watch: Watch): void {
    clearTimeout(watch.timer);
    watch.timer = setTimeout(() => {
      // An open change stream holds a subscription anyway.
      if (this.#engine.isSubscribed) this.#stopWhenIdle(provider, watch);
      else this.#unwatch(provider);
    }, IDLE_MS);
    // Outside Node, a timer is a number.
    watch.timer.unref?.();
  }

  #unwatch(provider: Provider): void {
    const watch = this.#watches.get(provider);
    this.#watches.delete(provider);
    clearTimeout(watch?.timer);
    watch?.stop();
    this.#apply(provider, {});
  }
}
