import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';

/**
 * Returns a function that removes the filters that a visual sent. If there are none it returns
 * undefined, so that Escape is left to close an enclosing dialog.
 */
export function useClearSelection(
  id: string,
  { selection }: UseVisualResult,
): (() => void) | undefined {
  const manager = useInteractionManager();
  const own = selection.filter(({ sender }) => sender === id);
  return own[0] && (() => own.forEach((filter) => void manager.removeFilter(filter.id)));
}
