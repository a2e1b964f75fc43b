import { ImkitError } from '@imkit/engine';
import { mysqlConnectionError } from '@imkit/sql';
import { parameterCountError } from '../cursor';

const WRONG_PARAMETER_COUNT =
  /bind parameters: expected|Incorrect arguments to mysqld_stmt_execute|Malformed communication packet/;

/**
 * Converts a mysql2 error to an `ImkitError`. Hosts, ports, users and databases stay in `cause`.
 */
export function translateError(cause: unknown): ImkitError {
  if (WRONG_PARAMETER_COUNT.test(String(cause))) return parameterCountError(cause);
  const { sqlMessage } = cause as { sqlMessage?: string };
  return (
    mysqlConnectionError(cause) ??
    new ImkitError('PROVIDER_FAILED', `MySQL failed: ${sqlMessage}`, { cause })
  );
}
