/** Subscribes to the URL hash, which selects the page. The query string holds the filters. */
export function subscribeToHash(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}
