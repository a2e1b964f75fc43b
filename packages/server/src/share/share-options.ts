import { ImkitError, quote, traitsOf, type Provider } from '@imkit/engine';

/** The options of `createHandler` that say how it shares work between requests. */
export interface ShareOptions {
  readonly maxAge?: number | undefined;
  readonly maxCachedCells?: number | undefined;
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
