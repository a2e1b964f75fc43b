/** The hash names the page, which leaves the query string to the dashboard's filters. */
export function watchHash(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}
