/** Whether a click or key press adds to the selection instead of replacing it. */
export function isAdditive(event: Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey'>): boolean {
  return event.shiftKey || event.ctrlKey || event.metaKey;
}
