import type { Query } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useCallback, useSyncExternalStore } from 'react';

/**
 * A part of a visual's query, with its latest functions. The visual's state keeps the old ones while
 * its own values stay the same, but another query that is built from it may still differ.
 */
export function useLatestPart<Key extends 'fields' | 'measures' | 'after'>(
  id: string,
  key: Key,
): Query[Key] | undefined {
  const manager = useInteractionManager();
  const read = (): Query[Key] | undefined => manager.getVisual(id)?.getRoutedQuery()?.[key];
  return useSyncExternalStore(
    useCallback((listener: () => void) => manager.watchVisual(id, listener), [manager, id]),
    read,
    read,
  );
}

/** A query that is built from a visual's, with the latest functions of its fields and its chain. */
export function useWithLatestFields(id: string, query: Query | undefined): Query | undefined {
  const fields = useLatestPart(id, 'fields');
  const after = useLatestPart(id, 'after');
  return (
    query && {
      ...query,
      ...(query.fields && fields && { fields }),
      ...(query.after && after && { after }),
    }
  );
}
