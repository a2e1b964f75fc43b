/** What an engine uses of a query in TanStack's cache. */
export interface CachedQuery {
  readonly queryHash: string;
  readonly state: { readonly dataUpdatedAt: number };
  setState(state: object): void;
  isDisabled(): boolean;
}

/** What an engine uses of an event of TanStack's cache. */
interface QueryCacheEvent {
  readonly query: object;
  readonly action?: { readonly type: string };
}

/**
 * A `QueryClient` of any TanStack Query 5. It is described by its shape, since TypeScript takes the
 * classes of two versions for different types.
 */
export interface QueryClientLike {
  getQueryCache(): {
    build(client: QueryClientLike, options: { queryKey: readonly unknown[] }): CachedQuery;
    get(queryHash: string): object | undefined;
    remove(query: object): void;
    subscribe(listener: (event: QueryCacheEvent) => void): () => void;
  };
}
