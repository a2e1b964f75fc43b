/** Whether the page is not laid out, as in jsdom, where nothing has a size and no canvas paints. */
export function lacksLayout(): boolean {
  return typeof document !== 'undefined' && document.documentElement.clientWidth === 0;
}
