import { ImkitError } from '@imkit/engine';

/** Connects the filters to a router, in place of the browser's `history`. */
export interface UrlAdapter {
  /** Returns the router's current path and query string, such as `/sales?tab=2`. */
  readonly read: () => string;
  /**
   * Navigates to the same page with another query string, which is empty or starts with `?`. The
   * router may take its time.
   */
  readonly write: (search: string, options: { readonly replace: boolean }) => unknown;
  /**
   * Calls the listener after each navigation, and returns a function that unsubscribes.
   * `IMProvider` does not need it if the provider renders again at each navigation.
   */
  readonly subscribe?: ((listener: () => void) => () => void) | undefined;
  /**
   * Whether Back or Forward led to the current address. By default the browser's `popstate` event
   * tells, which does not work for a router that keeps its address in memory or in the hash.
   */
  readonly isBackOrForward?: (() => boolean) | undefined;
}

/** Throws if an adapter lacks a function that it needs. */
export function checkAdapter(adapter: UrlAdapter): void {
  if (typeof adapter.read === 'function' && typeof adapter.write === 'function') return;
  const message = 'url.adapter needs the functions read() and write(search, { replace }).';
  throw new ImkitError('INVALID_OPTION', message);
}

/** The adapter for the browser's own history. It keeps the hash and `history.state`. */
export function historyAdapter({ history, location }: Window): UrlAdapter {
  return {
    read: () => location.href,
    write(search, { replace }) {
      const url = Object.assign(new URL(location.href), { search });
      history[replace ? 'replaceState' : 'pushState'](history.state, '', url.href);
    },
    subscribe(listener) {
      const stops = (['pushState', 'replaceState'] as const).map((name) =>
        afterEachCall(history, name, listener),
      );
      return () => stops.forEach((stop) => stop());
    },
  };
}

/** No event reports a router's calls of `history` in every browser, so the method is wrapped. */
function afterEachCall(
  history: History,
  name: 'pushState' | 'replaceState',
  listener: () => void,
): () => void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is applied to its history.
  const original = history[name];
  let isActive = true;
  const wrapper: History[typeof name] = (...args) => {
    original.apply(history, args);
    if (isActive) listener();
  };
  history[name] = wrapper;
  return () => {
    isActive = false;
    // Another wrapper may have been put around this one since, and must stay.
    if (history[name] === wrapper) history[name] = original;
  };
}
