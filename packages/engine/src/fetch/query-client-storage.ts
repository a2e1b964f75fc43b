import type { CachedQuery, QueryClientLike } from './query-client';
import { hashOf, privateStorage, type ResultStorage, type ScanKey } from './result-storage';

/** `_defaulted` keeps out the client's defaults, but not those of `setQueryDefaults`. */
const ENTRY_OPTIONS = { _defaulted: true, gcTime: Infinity, initialData: undefined };

/**
 * Lists scans in an app's TanStack client, so that the app can invalidate them. The client neither
 * runs them nor holds their results or filters, so it has nothing to persist, dehydrate or cancel.
 */
export function queryClientStorage(client: QueryClientLike): ResultStorage {
  const cache = client.getQueryCache();
  const results = privateStorage();
  const entries = new Map<string, CachedQuery>();
  const hashes = new WeakMap<object, string>();
  let lastNumber = 0;

  /** A scan's entry, unless the app has removed it. */
  function entryOf(hash: string): CachedQuery | undefined {
    const entry = entries.get(hash);
    return entry && cache.get(entry.queryHash) === entry ? entry : undefined;
  }

  function list(key: ScanKey, state: object): void {
    const hash = hashOf(key);
    let entry = entryOf(hash);
    if (!entry) {
      const queryKey = [...key.slice(0, -1), ++lastNumber];
      const options = { ...ENTRY_OPTIONS, queryKey, queryHash: JSON.stringify(queryKey) };
      entry = cache.build(client, options);
      // Early versions of `refetchQueries` would run a query that has no function.
      entry.isDisabled = () => true;
      entries.set(hash, entry);
      hashes.set(entry, hash);
    }
    entry.setState(state);
  }

  function unlist(hash: string): void {
    const entry = entryOf(hash);
    entries.delete(hash);
    if (entry) cache.remove(entry);
  }

  /** Whether a scan has ended, and the app has neither removed nor reset it since. */
  const isKept = (hash: string): boolean => Boolean(entryOf(hash)?.state.dataUpdatedAt);

  return {
    get: (hash) => (isKept(hash) ? results.get(hash) : undefined),
    load(key, send) {
      const hash = hashOf(key);
      if (results.get(hash) && !isKept(hash)) results.remove(hash);
      return results.load(key, async (signal) => {
        list(key, { fetchStatus: 'fetching' });
        const result = await send(signal);
        if (!signal.aborted)
          list(key, { fetchStatus: 'idle', isInvalidated: false, dataUpdatedAt: Date.now() });
        return result;
      });
    },
    cancel(hash) {
      results.cancel(hash);
      if (!results.get(hash)) unlist(hash);
    },
    remove(hash) {
      results.remove(hash);
      unlist(hash);
    },
    onInvalidate: (listener) =>
      cache.subscribe(({ query, action }) => {
        const hash = hashes.get(query);
        if (hash && action?.type === 'invalidate') listener(hash);
      }),
  };
}
