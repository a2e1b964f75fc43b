import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';

/** Removes the filters that a visual sent. With none it is undefined, so Escape can close a dialog. */
export function useClear(id: string, { selection }: UseVisualResult): (() => void) | undefined {
  const manager = useInteractionManager();
  const own = selection.filter(({ sender }) => sender === id);
  return own[0] && (() => own.forEach((filter) => void manager.removeFilter(filter.id)));
}
