import { ImkitError } from '@imkit/engine';
import { miscounted } from '../cursor';

/** A lost connection, a server that stops or is full, and a connection that was killed. */
const PASSING =
  /^(E(?!RR?_)|PROTOCOL_CONNECTION_LOST|ER_(SERVER_SHUTDOWN|CON_COUNT|CONNECTION_KILLED))/;
/** Errors whose messages name a user, a host or a database, or that come before a login. */
const REFUSED = /^(ER_(.*ACCESS_DENIED|BAD_DB|HOST_|ACCOUNT_)|HANDSHAKE_|AUTH_)/;
const MISCOUNTED =
  /bind parameters: expected|Incorrect arguments to mysqld_stmt_execute|Malformed communication packet/;

/** An error of mysql2's as one of ours. Hosts, ports, users and databases stay in its `cause`. */
export function explainFailure(cause: unknown): ImkitError {
  const { code = '', sqlMessage, fatal } = cause as Partial<Record<string, string>>;
  if (MISCOUNTED.test(String(cause))) return miscounted(cause);
  if (PASSING.test(code) || (fatal && !code)) {
    return new ImkitError('UNREACHABLE', 'MySQL cannot be reached. Try again shortly.', { cause });
  }
  const message =
    sqlMessage === undefined || REFUSED.test(code)
      ? 'MySQL refused access. Check its user, password, database, grants and TLS settings.'
      : `MySQL failed: ${sqlMessage}`;
  return new ImkitError('PROVIDER_FAILED', message, { cause });
}
