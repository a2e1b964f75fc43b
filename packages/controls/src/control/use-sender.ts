import { useInteractionManager } from '@imkit/hooks';
import type { NewFilter, StoredFilter } from '@imkit/manager';
import { useMemo } from 'react';

/** The changes of filters that are neither a click on a mark nor a brush. */
export interface Sender {
  readonly send: (filter: NewFilter) => Promise<void>;
  readonly remove: (filters: readonly StoredFilter[]) => Promise<void>;
}

/** Changes filters in a visual's name, unless its rule says that it triggers nothing. */
export function useSender(id: string): Sender {
  const manager = useInteractionManager();
  return useMemo(() => {
    const mayTrigger = (): boolean => manager.getRule(id).trigger !== false;
    return {
      async send(filter) {
        if (mayTrigger()) await manager.updateFilters([{ ...filter, sender: id }]);
      },
      async remove(filters) {
        if (mayTrigger()) await Promise.all(filters.map((held) => manager.removeFilter(held)));
      },
    };
  }, [manager, id]);
}
