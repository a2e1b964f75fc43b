import { ImkitError, quote, traitsOf, type Provider } from '@imkit/engine';

/** How a handler shares work between requests. */
export interface ShareOptions {
  /**
   * For how many milliseconds to cache results from a provider that does not announce its changes.
   * The default is 0. Fixed and live data are cached until they change.
   */
  readonly maxAge?: number | undefined;
  /** The size of the result cache in cells. The default is 2 million, and 0 turns it off. */
  readonly maxCachedCells?: number | undefined;
  /**
   * Who shares an identical scan, running or cached: `all` users, only the same `user`, or `none`.
   * The default is `all`, or `user` if there are no `rowFilters` and the provider runs your code.
   */
  readonly shareScans?: 'all' | 'user' | 'none' | undefined;
}

/** The names of the options, for `createHandler`. */
export const SHARE_NAMES = ['maxAge', 'maxCachedCells', 'shareScans'];

/** Throws for an option of the wrong type or range. */
export function checkSharing(options: ShareOptions): void {
  for (const name of ['maxAge', 'maxCachedCells'] as const) {
    const value = options[name] ?? 0;
    if (typeof value === 'number' && value >= 0) continue;
    const message = `${name} is ${quote(value)}. Give a number of at least 0.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  const { shareScans = 'all' } = options;
  if (['all', 'user', 'none'].includes(shareScans)) return;
  const message = `shareScans is ${quote(shareScans)}. Give "all", "user" or "none".`;
  throw new ImkitError('INVALID_OPTION', message);
}

/**
 * A key that is equal for requests that may share a provider's answers, or undefined if this one
 * may not. With no `rowFilters`, an app's own provider may be what keeps its users apart.
 */
export function audienceOf(
  provider: Provider,
  { headers }: Request,
  tag: string | undefined,
  { shareScans, rowFilters }: ShareOptions & { readonly rowFilters?: unknown },
): string | undefined {
  const isSameForAll = rowFilters !== undefined || traitsOf(provider).isSameForAll;
  const sharing = shareScans ?? (provider.user ? 'none' : isSameForAll ? 'all' : 'user');
  if (sharing !== 'user') return sharing === 'all' ? '' : undefined;
  // A public handler can sit behind the app's own sign-in.
  return JSON.stringify([tag, headers.get('authorization'), headers.get('cookie')]);
}
