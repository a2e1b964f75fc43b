/** What a browser has, and Node and workers lack in part. */
interface Page extends Partial<Pick<EventTarget, 'addEventListener' | 'removeEventListener'>> {
  readonly document?: { readonly visibilityState: string };
}

const page: Page = globalThis;
const EVENTS = ['visibilitychange', 'online'];

/** Whether the page is showing. It always is outside a browser. */
export function isPageVisible(): boolean {
  return page.document?.visibilityState !== 'hidden';
}

/** Calls the listener when the page is shown, is hidden or comes online. Returns how to stop. */
export function watchPage(listener: () => void): () => void {
  for (const name of EVENTS) page.addEventListener?.(name, listener, true);
  return () => {
    for (const name of EVENTS) page.removeEventListener?.(name, listener, true);
  };
}
