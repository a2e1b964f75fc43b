import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { checkAdapter, type UrlAdapter } from './url-adapter';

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
  /** Reads and writes the address through a router. The default is the browser's `history`. */
  readonly adapter?: UrlAdapter | undefined;
}

/** The default query parameter. */
export const PARAM = 'filters';

/** Throws if the options are malformed. */
export function checkUrlOptions(options: UrlOptions): void {
  checkKeys(options, ['param', 'history', 'initial', 'adapter'], 'INVALID_OPTION', 'url');
  const { history = 'push', adapter } = options;
  if (adapter) checkAdapter(adapter);
  if (history === 'push' || history === 'replace') return;
  const message = `url.history is ${quote(history)}. Give "push" or "replace".`;
  throw new ImkitError('INVALID_OPTION', message);
}

/** The link to start from: that in the `initial` URL, or else in the adapter's. */
export function initialLink({ initial, adapter, param = PARAM }: UrlOptions): string | undefined {
  if (adapter) checkAdapter(adapter);
  return linkIn(String(initial ?? adapter?.read() ?? ''), param);
}

/** The link in a URL or a query string, if it has one. */
export function linkIn(address: string, param: string): string | undefined {
  const [beforeHash = ''] = address.split('#');
  return new URLSearchParams(beforeHash.slice(beforeHash.indexOf('?') + 1)).get(param) || undefined;
}

/**
 * An address's query string with another link. It avoids `URLSearchParams.set`, which would
 * re-encode the other parameters.
 */
export function searchWith(address: string, param: string, link: string | undefined): string {
  const [, query = ''] = /^[^?#]*\?([^#]*)/.exec(address) ?? [];
  const pairs = query
    .split('&')
    .filter((pair) => pair !== '' && !new URLSearchParams(pair).has(param));
  if (link) pairs.push(`${encodeURIComponent(param)}=${encodeURIComponent(link)}`);
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}
