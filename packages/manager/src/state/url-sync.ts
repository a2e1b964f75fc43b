import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { guarded } from '../change/events';
import type { FilterStore } from '../change/filter-state';
import { toLink } from './link';
import type { Restorer } from './restorer';
import { toSnapshot, type Snapshot } from './snapshot';

/** How filters are kept in the address bar. */
export interface UrlOptions {
  /** The query parameter. The default is `filters`; two dashboards on a page need one each. */
  readonly param?: string | undefined;
  /** Whether each step adds an entry for Back to return to, as it does by default. */
  readonly history?: 'push' | 'replace' | undefined;
  /** The page's URL or its query string, for a server, which has no address bar to read. */
  readonly initial?: string | URL | undefined;
}

const PARAM = 'filters';

/** The parameter of each dashboard that follows the address bar, of which a page has one. */
const followed = new Map<() => void, string>();

/** The link in the `initial` URL, if it has one. */
export function initialLink({ initial = '', param = PARAM }: UrlOptions): string | undefined {
  const [address = ''] = String(initial).split('#');
  return new URLSearchParams(address.slice(address.indexOf('?') + 1)).get(param) || undefined;
}

/** Keeps a manager's filters and the address bar in step. */
export class UrlSync {
  readonly #store: FilterStore;
  readonly #restorer: Restorer;
  /** What a URL with no link stands for. */
  readonly #defaults: Snapshot;
  /** The link last read or written. */
  #link: string | undefined;

  constructor(store: FilterStore, restorer: Restorer, defaults: Snapshot, opened?: string) {
    this.#store = store;
    this.#restorer = restorer;
    this.#defaults = defaults;
    this.#link = opened;
  }

  /** Reads the link of the page, and follows it from then on. Returns a function to stop. */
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
    if (first !== undefined && first !== this.#link) this.#restorer.open(first);
    this.#link = first;
    if (!page) return () => undefined;

    // It is no error, since two routes can overlap during a transition.
    if ([...followed.values()].includes(param)) {
      console.warn(`Two dashboards write ${quote(param)} in the URL. Give each its own url.param.`);
    }
    const follow = (): void => {
      if (read() === this.#link) return;
      this.#link = read();
      void this.#restorer.restore(this.#link ?? this.#defaults, { kind: 'url' });
    };
    const write = guarded(({ filters }: Snapshot) => {
      const isBare = filters.length === 0 && this.#defaults.filters.length === 0;
      this.#link = isBare ? undefined : toLink({ ...this.#defaults, filters });
      if (this.#link === read()) return;
      const url = withParam(page.location, param, this.#link);
      page.history[history === 'push' ? 'pushState' : 'replaceState'](page.history.state, '', url);
    });
    const unsubscribe = this.#store.subscribe(({ settled, isFromUrl }, before) => {
      if (settled !== before.settled && !isFromUrl) write(toSnapshot(settled));
    });
    page.addEventListener('popstate', follow);
    followed.set(follow, param);
    return () => {
      unsubscribe();
      followed.delete(follow);
      page.removeEventListener('popstate', follow);
    };
  }
}

/** `URLSearchParams` would respell the other parameters, so they are kept as they were written. */
function withParam({ href }: Location, param: string, link: string | undefined): string {
  const url = new URL(href);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => pair !== '' && !new URLSearchParams(pair).has(param));
  url.search = [...others, ...(link ? [`${encodeURIComponent(param)}=${link}`] : [])].join('&');
  return url.href;
}
