import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { safeListener } from '../change/events';
import type { FilterStore } from '../change/filter-store';
import { toLink } from './link';
import type { Restorer } from './restorer';
import { toSnapshot, type Snapshot } from './snapshot';

/** The options for syncing filters with the address bar. */
export interface UrlOptions {
  /** The query parameter. The default is `filters`; two dashboards on a page need one each. */
  readonly param?: string | undefined;
  /**
   * With `push`, the default, each change adds a browser history entry. With `replace`, none does.
   */
  readonly history?: 'push' | 'replace' | undefined;
  /** The page's URL or query string, for server rendering, where there is no address bar. */
  readonly initial?: string | URL | undefined;
}

const PARAM = 'filters';

/** The query parameter of each active sync. It is global because a page has one address bar. */
const activeParams = new Map<() => void, string>();

/** The link in the `initial` URL, if it has one. */
export function initialLink({ initial = '', param = PARAM }: UrlOptions): string | undefined {
  const [address = ''] = String(initial).split('#');
  return new URLSearchParams(address.slice(address.indexOf('?') + 1)).get(param) || undefined;
}

/** Syncs a manager's filters with the address bar, in both directions. */
export class UrlSync {
  readonly #store: FilterStore;
  readonly #restorer: Restorer;
  /** The state to restore when the URL has no link. */
  readonly #defaults: Snapshot;
  /** The link last read or written. */
  #link: string | undefined;

  constructor(store: FilterStore, restorer: Restorer, defaults: Snapshot, initial?: string) {
    this.#store = store;
    this.#restorer = restorer;
    this.#defaults = defaults;
    this.#link = initial;
  }

  /** Applies the link in the page's URL, and starts syncing. Returns a function that stops it. */
  start(options: UrlOptions): () => void {
    checkKeys(options, ['param', 'history', 'initial'], 'INVALID_OPTION', 'url');
    const { param = PARAM, history = 'push' } = options;
    if (history !== 'push' && history !== 'replace') {
      const message = `url.history is ${quote(history)}. Give "push" or "replace".`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    const page = typeof window === 'undefined' ? undefined : window;
    const read = (): string | undefined =>
      initialLink({ param, initial: page ? page.location.search : options.initial });

    const first = read();
    if (first !== undefined && first !== this.#link) this.#restorer.initialize(first);
    this.#link = first;
    if (!page) return () => undefined;

    // Only a warning, because two routes of an app can overlap during a transition.
    if ([...activeParams.values()].includes(param)) {
      console.warn(`Two dashboards write ${quote(param)} in the URL. Give each its own url.param.`);
    }
    const onPopState = (): void => {
      if (read() === this.#link) return;
      this.#link = read();
      void this.#restorer.restore(this.#link ?? this.#defaults, { kind: 'url' });
    };
    const write = safeListener(({ filters }: Snapshot) => {
      const needsNoLink = filters.length === 0 && this.#defaults.filters.length === 0;
      this.#link = needsNoLink ? undefined : toLink({ ...this.#defaults, filters });
      if (this.#link === read()) return;
      const url = withParam(page.location, param, this.#link);
      page.history[history === 'push' ? 'pushState' : 'replaceState'](page.history.state, '', url);
    });
    const unsubscribe = this.#store.subscribe(({ settled, isFromUrl }, before) => {
      if (settled !== before.settled && !isFromUrl) write(toSnapshot(settled));
    });
    page.addEventListener('popstate', onPopState);
    activeParams.set(onPopState, param);
    return () => {
      unsubscribe();
      activeParams.delete(onPopState);
      page.removeEventListener('popstate', onPopState);
    };
  }
}

/** Sets one query parameter. It avoids `URLSearchParams.set`, which would re-encode the others. */
function withParam({ href }: Location, param: string, link: string | undefined): string {
  const url = new URL(href);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => pair !== '' && !new URLSearchParams(pair).has(param));
  url.search = [...others, ...(link ? [`${encodeURIComponent(param)}=${link}`] : [])].join('&');
  return url.href;
}
