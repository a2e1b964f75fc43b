import {
  isLate,
  keyOf,
  needsSnapshot,
  traitsOf,
  untilAborted,
  type Engine,
  type Provider,
  type Scan,
  type ScanRequest,
  type ScanResult,
} from '@imkit/engine';
import type { CacheOutcome } from '../operate/scan-event';
import { ChangeWatcher } from './change-watcher';
import { ResultStore, type Entry, type Run } from './result-store';
import type { ShareOptions } from './share-options';
import { Summaries } from './summaries';

/** One request's use of a provider. */
export interface Caller {
  readonly provider: Provider;
  readonly tag: string | undefined;
  /** Only callers with the same audience share scans. */
  readonly audience: string;
  /** Scans that began before this time are too old for the caller. */
  readonly notBefore: number;
  /** Whether the caller's scans would wait behind their earlier ones. */
  isQueued(): boolean;
  /** Runs scans on the caller's quota, and calls `onStart` when one reaches the provider. */
  run(requests: readonly ScanRequest[], onStart: () => void): Promise<ScanResult>[];
  /** Called for each scan that is already cached or running. */
  onOutcome(scan: Scan, outcome: CacheOutcome): void;
}

const MAX_CACHED_CELLS = 2_000_000;

/**
 * Runs identical scans once, and caches their results. It sees scans before they are merged, so
 * what is shared does not depend on what else is in a batch.
 */
export class SharedScans {
  readonly #store: ResultStore;
  readonly #watcher: ChangeWatcher;
  readonly #providerIds = new WeakMap<Provider, number>();
  readonly #options: ShareOptions;
  readonly #summaries = new Map<Provider, Summaries>();
  readonly #maxCells: number;
  readonly #maxQueryMs: number;
  #lastProviderId = 0;

  constructor(engine: Engine, options: ShareOptions, maxQueryMs: number) {
    this.#maxCells = options.maxCachedCells ?? MAX_CACHED_CELLS;
    this.#store = new ResultStore(this.#maxCells);
    this.#watcher = new ChangeWatcher(engine, this.#store, () => this.#summaries.clear());
    this.#options = options;
    this.#maxQueryMs = maxQueryMs;
  }

  /** Answers translated scans. Resolves once each is found or started. */
  async answer(requests: readonly ScanRequest[], caller: Caller): Promise<Promise<ScanResult>[]> {
    const { provider, audience } = caller;
    const scans = requests.map(({ scan }) => scan);
    const isAnnounced = await this.#watcher.watch(provider, scans);
    this.#watcher.sync();
    const { isFixed } = traitsOf(provider);
    const isLive = isAnnounced && this.#watcher.isWatching(provider);
    const maxAge = isFixed || isLive ? Infinity : (this.#options.maxAge ?? 0);

    const prefix = `${this.#idOf(provider)} ${audience} `;
    const keys = scans.map((scan) => prefix + keyOf(scan));
    const wanted = new Map(
      keys.flatMap((key, i) => (requests[i]!.signal?.aborted ? [] : [[key, scans[i]!] as const])),
    );
    // Even a live provider announces a commit only after it, so age cannot show that two results
    // are of the same data.
    const mustAgree = !isFixed && (maxAge > 0 || needsSnapshot(provider));
    const found = this.#find([...wanted.keys()], caller, mustAgree);
    for (const { scan, expiresAt } of found)
      caller.onOutcome(scan, expiresAt === undefined ? 'shared' : 'hit');
    const missing = [...wanted].filter(([key]) => !found.some((entry) => entry.key === key));
    const entries = [...found, ...this.#start(missing, caller, maxAge)];
    const byKey = new Map(entries.map((entry) => [entry.key, entry]));
    return requests.map(({ signal }, i) => this.#wait(byKey.get(keys[i]!), signal));
  }

  close(): void {
    this.#watcher.reset();
  }

  /** A provider's summaries, if its data is fixed and the cache is on. */
  summariesOf(provider: Provider): Summaries | undefined {
    if (!traitsOf(provider).isFixed || this.#maxCells === 0) return undefined;
    this.#watcher.sync();
    const summaries = this.#summaries.get(provider) ?? new Summaries(this.#maxCells);
    this.#summaries.set(provider, summaries);
    return summaries;
  }

  /** An entry for each key that has one. If they must agree, it is all from one run, or none. */
  #find(keys: readonly string[], { tag, notBefore }: Caller, mustAgree: boolean): Entry[] {
    // Newcomers must not keep a scan running for ever.
    const overdue = performance.now() - this.#maxQueryMs;
    const isUsable = ({ run, expiresAt }: Entry): boolean =>
      run.startedAt > notBefore &&
      (expiresAt !== undefined ||
        (run.startedAt > overdue && (!run.isQueued || run.owner === tag)));
    const candidates = keys.map((key) => this.#store.find(key).filter(isUsable));
    if (!mustAgree) return candidates.flatMap((entries) => entries.slice(0, 1));
    for (const { run } of candidates[0] ?? []) {
      const entries = candidates.flat().filter((entry) => entry.run === run);
      if (entries.length === keys.length) return entries;
    }
    return [];
  }

  #start(scans: readonly (readonly [string, Scan])[], caller: Caller, maxAge: number): Entry[] {
    if (scans.length === 0) return [];
    const { provider, tag: owner } = caller;
    const run: Run = { provider, owner, startedAt: performance.now(), isQueued: caller.isQueued() };
    const requests = scans.map(([key, scan]) => ({ key, scan, controller: new AbortController() }));
    const results = caller.run(
      requests.map(({ scan, controller }) => ({ scan, signal: controller.signal })),
      () => (run.isQueued = false),
    );
    return requests.map((request, i) => {
      const entry: Entry = { ...request, run, result: results[i]!, waiters: 0 };
      this.#store.add(entry);
      entry.result.then(
        // A late result is not of its run's snapshot, so it expires at once.
        (result) => this.#store.keep(entry, result, isLate(result) ? 0 : run.startedAt + maxAge),
        () => this.#store.delete(entry),
      );
      return entry;
    });
  }

  /** Waits for an entry. Its scan is aborted when the last of its waiters is. */
  async #wait(entry: Entry | undefined, signal: AbortSignal | undefined): Promise<ScanResult> {
    if (!entry) throw signal?.reason;
    this.#store.touch(entry);
    entry.waiters++;
    try {
      return await untilAborted(entry.result, signal);
    } finally {
      if (--entry.waiters === 0 && signal?.aborted && entry.expiresAt === undefined) {
        this.#store.delete(entry);
        entry.controller.abort(signal.reason);
      }
    }
  }

  #idOf(provider: Provider): number {
    const id = this.#providerIds.get(provider) ?? ++this.#lastProviderId;
    this.#providerIds.set(provider, id);
    return id;
  }
}
