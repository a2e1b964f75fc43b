import { ImkitError } from '@imkit/engine';
import { MAX_PERCENTILE_VALUES } from './aggregates';

/** The members of an error from mysql2. Only one that the server sent has `sqlMessage`. */
interface DriverError {
  readonly code?: string;
  readonly errno?: number;
  readonly sqlMessage?: string;
  readonly fatal?: boolean;
}

/** Codes for a lost or killed connection, and for a server that is stopping or full. */
const TRANSIENT_CODES =
  /^(E(?!RR?_)|PROTOCOL_CONNECTION_LOST|ER_(SERVER_SHUTDOWN|CON_COUNT|TOO_MANY_USER_CONN|USER_LIMIT))/;
/** MariaDB's number for a killed connection, for which mysql2 has no code. */
const CONNECTION_KILLED = 1927;
/** Codes for errors that precede login, or whose messages name a user, a host or a database. */
const ACCESS_DENIED_CODES = /^(ER_(.*ACCESS_DENIED|BAD_DB|HOST_|ACCOUNT_)|HANDSHAKE_|AUTH_)/;
/** Codes for errors in a statement, whose messages name no user, host or database. */
const SAFE_MESSAGE_CODES =
  /^ER_(PARSE_ERROR|BAD_FIELD_ERROR|NON_UNIQ_ERROR|INVALID_GROUP_FUNC_USE|QUERY_INTERRUPTED|LOCK_WAIT_TIMEOUT|CANT_EXECUTE_IN_READ_ONLY_TRANSACTION|CANT_CHANGE_TX_\w+)$/;
/** Codes for a statement that passes one of the server's limits. */
const LIMIT_CODES =
  /^ER_(TOO_MANY_(TABLES|FIELDS)|TOO_BIG_(SELECT|ROWSIZE)|TOO_HIGH_LEVEL_OF_NESTING_FOR_SELECT|STACK_OVERRUN\w*|OUT_OF_SORTMEMORY)$/;
/** MariaDB's and MySQL's numbers for a statement that ran past its time limit. */
const TIMEOUTS = [1969, 3024];

/**
 * Converts a mysql2 error about a connection or a login, and gives undefined for any other. Hosts,
 * ports, users and databases stay in `cause`.
 */
export function connectionError(cause: unknown): ImkitError | undefined {
  const { code = '', errno, sqlMessage, fatal } = cause as DriverError;
  if (TRANSIENT_CODES.test(code) || errno === CONNECTION_KILLED || (fatal && !code))
    return new ImkitError('UNREACHABLE', 'MySQL cannot be reached. Try again shortly.', { cause });
  if (sqlMessage !== undefined && !ACCESS_DENIED_CODES.test(code)) return undefined;
  const message =
    'MySQL refused access. Check its user, password, database, grants and TLS settings.';
  return new ImkitError('PROVIDER_FAILED', message, { cause });
}

/** Converts any error of a scan's statement to an `ImkitError`. */
export function translateError(cause: unknown): ImkitError {
  if (cause instanceof ImkitError) return cause;
  return connectionError(cause) ?? statementError(cause as DriverError);
}

function statementError(cause: DriverError): ImkitError {
  const { code = '', errno = 0, sqlMessage = '' } = cause;
  const error = (errorCode: ImkitError['code'], text: string): ImkitError =>
    new ImkitError(errorCode, text, { cause });
  if (TIMEOUTS.includes(errno))
    return error(
      'TIMEOUT',
      'MySQL stopped the scan at its time limit. Filter its rows, or raise the timeout.',
    );
  if (code === 'ER_DATA_OUT_OF_RANGE' && /'exp\(+1000 \+ count\(/.test(sqlMessage)) {
    const message = `MySQL cannot take a median or a percentile of more than ${MAX_PERCENTILE_VALUES} values in a group. Filter the rows, or group them further.`;
    return error('UNSUPPORTED', message);
  }
  if (LIMIT_CODES.test(code))
    return error('UNSUPPORTED', `The scan is too large for MySQL: ${sqlMessage}`);
  const reason = SAFE_MESSAGE_CODES.test(code) ? sqlMessage : `error ${errno} ${code}`.trim();
  return error('PROVIDER_FAILED', `MySQL failed: ${reason}`);
}
