import { useAsyncQuery } from '@imkit/controls';
import { useInteractionManager } from '@imkit/hooks';
import { parsedDateField } from '../profile/integer-dates';
import type { SourceField } from '../profile/profile';

/**
 * Loads a source's fields, and reloads them when it changes. Removes the filters sent by the
 * dashboard `id` whose field is gone or has changed type, since they could only fail or mislead.
 */
export function useFields(
  source: string,
  id: string,
): ReturnType<typeof useAsyncQuery<readonly SourceField[]>> {
  const manager = useInteractionManager();
  return useAsyncQuery([source], source, async (signal) => {
    const { fields } = await manager.engine.catalogue(source);
    signal.throwIfAborted();
    const known = [
      ...fields,
      ...fields.filter(({ type }) => type === 'integer').map(parsedDateField),
    ];
    for (const filter of manager.getFilters({ includeDisabled: true })) {
      const fits = known.some(({ name, type }) => name === filter.field && type === filter.type);
      if (!fits && filter.sender?.startsWith(`${id}:`)) void manager.removeFilter(filter);
    }
    return fields;
  });
}
