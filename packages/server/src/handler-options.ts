import { checkKeys, ImkitError, type Engine } from '@imkit/engine';
import { checkAccess, checkDatastore } from './access/access-options';
import { LIMIT_NAMES, type LimitOptions } from './limits/limits';
import type { ScanEvent } from './operate/scan-event';
import { checkHooks, checkRestRowFilters, type RestOptions } from './rest/serve-rest';
import { checkSharing, SHARE_NAMES } from './share/share-options';

/** The options of `createHandler`. */
export interface HandlerOptions<User> extends RestOptions<User>, LimitOptions {
  /**
   * For how many milliseconds to cache results from a provider that does not announce its changes.
   * The default is 0. Fixed and live data are cached until they change.
   */
  readonly maxAge?: number | undefined;
  /** The size of the result cache in cells. The default is 2 million, and 0 turns it off. */
  readonly maxCachedCells?: number | undefined;
  /**
   * Who shares an identical scan, running or cached: `all` users, only the same `user`, or `none`.
   * The default is `all`, or `user` if the provider runs your code, and so may depend on the caller.
   */
  readonly shareScans?: 'all' | 'user' | 'none' | undefined;
  /**
   * Called with the cause of each failure whose details are withheld from the client. The default
   * logs it with `console.error`.
   */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
  /**
   * Called once for each scan of a client, when it has succeeded, failed, timed out or been
   * aborted. No answer waits for a promise that it returns, and what it throws goes to `onError`.
   */
  readonly onScan?: ((event: ScanEvent<User>) => unknown) | undefined;
}

const OPTION_KEYS = [
  ...['engine', 'authenticate', 'public', 'rowFilters', 'userKey', 'onError', 'onScan'],
  ...['datastore', 'identify', 'permissions', 'hooks', 'restRowFilters'],
];

/** Throws for an unknown option, or one that is wrong in itself or beside another. */
export function checkOptions<User>(options: HandlerOptions<User>): void {
  checkKeys(
    options,
    [...OPTION_KEYS, ...LIMIT_NAMES, ...SHARE_NAMES],
    'INVALID_OPTION',
    'createHandler',
  );
  if (typeof (options.engine as Engine | undefined)?.describe !== 'function') {
    throw new ImkitError('INVALID_OPTION', 'createHandler needs an engine, from createEngine.');
  }
  if (options.onScan !== undefined && typeof options.onScan !== 'function') {
    throw new ImkitError('INVALID_OPTION', 'onScan must be a function.');
  }
  checkAccess(options);
  checkDatastore(options);
  checkHooks(options);
  checkRestRowFilters(options);
  checkSharing(options);
}
