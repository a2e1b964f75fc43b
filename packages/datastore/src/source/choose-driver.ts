import { ImkitError } from '@imkit/engine';
import { hasMethod, type SqlConnection } from './connection';
import type { OpenCursor } from './cursor';
import { mysqlCursors } from './mysql/cursor';
import { postgresCursors } from './postgres/cursor';

/** How to reach the database. Give one of these, or none if no topic has a query. */
export interface DriverOptions {
  /** Such as `postgres://reader:secret@db.example.com/shop`; also `mysql://` and `mariadb://`. */
  readonly url?: string | undefined;
  /** A connection through pg. */
  readonly postgres?: SqlConnection | undefined;
  /** A connection to MySQL or MariaDB through mysql2, with promises or callbacks. */
  readonly mysql?: SqlConnection | undefined;
}

/** A password that ends the host early. Its start would be taken for a port, and be logged. */
const BARE_PASSWORD = /^\w+:\/\/[^@/?#]*:[^@/?#]*[/?#][^=]*@/;

/** The cursors of the database that options name, if any. No error quotes an option. */
export function chooseDriver({ url, postgres, mysql }: DriverOptions): OpenCursor | undefined {
  if ([url, postgres, mysql].filter((given) => given !== undefined).length > 1) {
    refuse('only one of url, postgres and mysql');
  }
  if (postgres !== undefined) return postgresCursors(checked('postgres', postgres));
  if (mysql !== undefined) return mysqlCursors(checked('mysql', mysql));
  if (url === undefined) return undefined;
  if (BARE_PASSWORD.test(url)) refuse('the password in its url written with encodeURIComponent');
  if (/^postgres(ql)?:\/\//.test(url)) return postgresCursors({ connectionString: url });
  if (/^(mysql|mariadb):\/\//.test(url)) return mysqlCursors({ uri: url });
  return refuse('a url that starts with postgres://, mysql:// or mariadb://');
}

function checked(option: string, connection: SqlConnection): SqlConnection {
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
