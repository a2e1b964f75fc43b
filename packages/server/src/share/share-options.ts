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

/** Headers that describe the transfer or trace it, and say nothing of who asks. */
const NEUTRAL_HEADER =
  /^(accept(-encoding)?|content-.*|connection|keep-alive|priority|sec-.*|user-agent|trace(parent|state)|sentry-trace|x-request-id|x-amzn-trace-id|cf-ray)$/;

/**
 * A key that is equal for requests that may share a provider's answers, or undefined if this one
 * may not. Where the app's code runs in a scan, it may be what keeps users apart, even beside
 * `rowFilters`.
 */
export function audienceOf(
  provider: Provider,
  { url, headers }: Request,
  tag: string | undefined,
  { shareScans }: ShareOptions,
): string | undefined {
  const { isSameForAll } = traitsOf(provider);
  const sharing = shareScans ?? (provider.user ? 'none' : isSameForAll ? 'all' : 'user');
  if (sharing !== 'user') return sharing === 'all' ? '' : undefined;
  // The app's own middleware may read a user or a tenant from any header, the host or the path.
  const identity = [tag, url];
  headers.forEach((value, name) => NEUTRAL_HEADER.test(name) || identity.push(name, value));
  return JSON.stringify(identity);
}
