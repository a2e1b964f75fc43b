import { ImkitError } from '@imkit/engine';
import { parameterCountError } from '../cursor';

/** Codes for a lost or killed connection, and for a server that is stopping or full. */
const TRANSIENT_CODES =
  /^(E(?!RR?_)|PROTOCOL_CONNECTION_LOST|ER_(SERVER_SHUTDOWN|CON_COUNT|CONNECTION_KILLED))/;
/** Codes for errors that precede login, or whose messages name a user, a host or a database. */
const ACCESS_DENIED_CODES = /^(ER_(.*ACCESS_DENIED|BAD_DB|HOST_|ACCOUNT_)|HANDSHAKE_|AUTH_)/;
const WRONG_PARAMETER_COUNT =
  /bind parameters: expected|Incorrect arguments to mysqld_stmt_execute|Malformed communication packet/;

/**
 * Converts a mysql2 error to an `ImkitError`. Hosts, ports, users and databases stay in `cause`.
 */
export function translateError(cause: unknown): ImkitError {
  const { code = '', sqlMessage, fatal } = cause as Partial<Record<string, string>>;
  if (WRONG_PARAMETER_COUNT.test(String(cause))) return parameterCountError(cause);
  if (TRANSIENT_CODES.test(code) || (fatal && !code)) {
    return new ImkitError('UNREACHABLE', 'MySQL cannot be reached. Try again shortly.', { cause });
  }
  const message =
    sqlMessage === undefined || ACCESS_DENIED_CODES.test(code)
      ? 'MySQL refused access. Check its user, password, database, grants and TLS settings.'
      : `MySQL failed: ${sqlMessage}`;
  return new ImkitError('PROVIDER_FAILED', message, { cause });
}
