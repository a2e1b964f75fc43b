import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { checkConnectionOptions } from '../remote/check-connection-options';
import type { MysqlPool } from './pool';

/** The options of `mysqlProvider`. Give exactly one of `url`, `connection` and `pool`. */
export interface MysqlProviderOptions {
  /** A connection string, such as `mysql://reader:secret@db.example.com/shop`. */
  readonly url?: string | undefined;
  /** The options of mysql2's `createPool`, such as `{ host, user, password, database, ssl }`. */
  readonly connection?: object | undefined;
  /** Your own pool from `mysql2` or `mysql2/promise`. Closing the provider does not end it. */
  readonly pool?: MysqlPool | undefined;
  /** The milliseconds after which the server stops a statement. The default is the server's own. */
  readonly timeout?: number | undefined;
}

/** The longest limit that both servers accept, in milliseconds. */
const MAX_TIMEOUT = 2 ** 32 - 1;

/** Throws `INVALID_OPTION` for wrong options. No message quotes one that may hold a password. */
export function checkOptions(options: MysqlProviderOptions): void {
  const rules = {
    provider: 'mysqlProvider',
    clientOption: 'pool',
    scheme: /^(mysql|mariadb):\/\//,
    example: 'mysql://user:password@host/database',
  };
  if (typeof options !== 'object' || !options) return checkConnectionOptions(options, rules);
  checkKeys(options, ['url', 'connection', 'pool', 'timeout'], 'INVALID_OPTION', rules.provider);
  const { url, connection, pool, timeout } = options;
  if ([url, connection, pool].filter((given) => given !== undefined).length !== 1)
    refuse('exactly one of url, connection and pool');
  if (url !== undefined) checkConnectionOptions({ url }, rules);
  if (
    connection !== undefined &&
    (typeof connection !== 'object' || !connection || 'query' in connection)
  )
    refuse("mysql2's options as connection. A connection string goes in url, and a pool in pool");
  if (pool !== undefined && typeof pool?.getConnection !== 'function')
    refuse("a pool from mysql2's createPool as pool. One connection is not enough");
  if (
    timeout !== undefined &&
    !(Number.isInteger(timeout) && timeout > 0 && timeout <= MAX_TIMEOUT)
  )
    refuse(`a whole number of milliseconds above 0 as timeout, not ${quote(timeout)}`);
}

function refuse(problem: string): never {
  throw new ImkitError('INVALID_OPTION', `mysqlProvider needs ${problem}.`);
}
