import type { QueryClient } from '@tanstack/query-core';
import type { ScanResult } from '../scan/scan';
import { hashOf, type ResultStorage } from './result-storage';

/** Keeps scans as the queries of an app's TanStack client, where it can inspect and invalidate them. */
export function queryClientStorage(client: QueryClient): ResultStorage {
  const cache = client.getQueryCache();
  return {
    get: (hash) => cache.get<ScanResult>(hash)?.state.data,
    load: (queryKey, send) =>
      client.query({
        queryKey,
        queryKeyHashFn: hashOf,
        queryFn: ({ signal }) => send(signal),
        staleTime: Infinity,
        networkMode: 'always',
        structuralSharing: false,
        retry: false,
      }),
    cancel: (hash) => void cache.get(hash)?.cancel({ revert: true }),
    remove(hash) {
      const query = cache.get(hash);
      if (query) cache.remove(query);
    },
    onInvalidate: (listener) =>
      cache.subscribe((event) => {
        if (event.type === 'updated' && event.action.type === 'invalidate')
          listener(event.query.queryHash);
      }),
  };
}
