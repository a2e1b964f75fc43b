import { useInteractionManager } from '@imkit/hooks';
import type { NewFilter, StoredFilter } from '@imkit/manager';
import { useMemo } from 'react';

/** Filter changes that `select` and `brush` do not cover. */
export interface FilterSender {
  readonly send: (filter: NewFilter) => Promise<void>;
  readonly remove: (filters: readonly StoredFilter[]) => Promise<void>;
}

/**
 * Sets and removes filters on behalf of a visual. Does nothing if its rule has `trigger: false`.
 */
export function useFilterSender(id: string): FilterSender {
  const manager = useInteractionManager();
  return useMemo(() => {
    const mayTrigger = (): boolean => manager.getRule(id).trigger !== false;
    return {
      async send(filter) {
        if (mayTrigger()) await manager.updateFilters([{ ...filter, sender: id }]);
      },
      async remove(filters) {
        if (mayTrigger()) await Promise.all(filters.map((stored) => manager.removeFilter(stored)));
      },
    };
  }, [manager, id]);
}
