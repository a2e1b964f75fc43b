import { ImkitError } from '@imkit/engine';
import { hasMethod, type SqlConnection } from './connection';
import type { OpenCursor } from './cursor';
import { mysqlCursors } from './mysql/cursor';
import { postgresCursors } from './postgres/cursor';

/** The database connection. Give one of these options, or none if no topic has a query. */
export interface DriverOptions {
  /**
   * A connection string, such as `postgres://reader:secret@db.example.com/shop`. The schemes
   * `mysql://` and `mariadb://` also work.
   */
  readonly url?: string | undefined;
  /** A connection to PostgreSQL through `pg`. */
  readonly postgres?: SqlConnection | undefined;
  /** A connection to MySQL or MariaDB through `mysql2`, in its promise or callback form. */
  readonly mysql?: SqlConnection | undefined;
}

/**
 * Matches a URL whose password has an unescaped `/`, `?` or `#`. The start of that password would
 * be parsed as a port, and could be logged.
 */
const UNESCAPED_PASSWORD = /^\w+:\/\/[^@/?#]*:[^@/?#]*[/?#][^=]*@/;

/** The cursor factory for the configured database, if any. Errors never quote an option's value. */
export function chooseDriver({ url, postgres, mysql }: DriverOptions): OpenCursor | undefined {
  if ([url, postgres, mysql].filter((given) => given !== undefined).length > 1) {
    refuse('only one of url, postgres and mysql');
  }
  if (postgres !== undefined) return postgresCursors(checkConnection('postgres', postgres));
  if (mysql !== undefined) return mysqlCursors(checkConnection('mysql', mysql));
  if (url === undefined) return undefined;
  if (UNESCAPED_PASSWORD.test(url))
    refuse('the password in its url written with encodeURIComponent');
  if (/^postgres(ql)?:\/\//.test(url)) return postgresCursors({ connectionString: url });
  if (/^(mysql|mariadb):\/\//.test(url)) return mysqlCursors({ uri: url });
  return refuse('a url that starts with postgres://, mysql:// or mariadb://');
}

function checkConnection(option: string, connection: SqlConnection): SqlConnection {
  if (typeof connection === 'function') return connection;
  if (typeof connection !== 'object' || !connection) {
    refuse(`options, a pool or a function as ${option}. A connection string goes in url`);
  }
  const isPool = option === 'postgres' ? 'totalCount' in connection : 'getConnection' in connection;
  if (hasMethod(connection, 'query') && !isPool) {
    refuse(`a ${option} pool, or a function that opens a connection, as each topic takes its own`);
  }
  return connection;
}

function refuse(problem: string): never {
  throw new ImkitError('INVALID_OPTION', `createSqlSource needs ${problem}.`);
}
