import { useAnswer } from '@imkit/controls';
import { useInteractionManager } from '@imkit/hooks';
import { asDates } from '../profile/digit-dates';
import type { ListedField } from '../profile/profile';

/**
 * The fields of a source, again whenever it changes. The filters that the dashboard `id` sent on
 * fields that are then gone, or of another type, are removed: they could only fail or mislead.
 */
export function useFields(
  source: string,
  id: string,
): ReturnType<typeof useAnswer<readonly ListedField[]>> {
  const manager = useInteractionManager();
  return useAnswer(source, async (signal) => {
    const { fields } = await manager.engine.catalogue(source);
    signal.throwIfAborted();
    const known = [...fields, ...fields.filter(({ type }) => type === 'integer').map(asDates)];
    for (const filter of manager.getFilters({ includeDisabled: true })) {
      const fits = known.some(({ name, type }) => name === filter.field && type === filter.type);
      if (!fits && filter.sender?.startsWith(`${id}:`)) void manager.removeFilter(filter);
    }
    return fields;
  });
}
