import { ImkitError } from '@imkit/engine';
import type { Statement } from '../database';

/** The protocol counts a statement's parameters in 16 bits. */
const MAX_PARAMETERS = 65_535;

/**
 * SQLSTATEs for a lost connection, a server that is stopping, starting or full, and a recovery
 * conflict on a standby.
 */
const TRANSIENT_CODES = /^(08(?!P01)|57P0[1235]|53300|40001)/;
/** Codes and messages from Node and pg for a connection that fails or is lost. */
const CONNECTION_LOST = /^E(?!RR_)[A-Z_]+$|terminated|timeout|not queryable/i;
/** SQLSTATEs for errors in values and statements, whose messages reveal no connection details. */
const SAFE_MESSAGE_CODES = /^(0A|2[1-5]|42|53|57014)/;

/** Throws `UNSUPPORTED` for a statement that cannot be sent to PostgreSQL. */
export function checkStatement({ parameters }: Statement): void {
  if (parameters.length > MAX_PARAMETERS) {
    const message = `The scan has ${parameters.length} different values, and PostgreSQL takes at most ${MAX_PARAMETERS}. Join a table of them instead.`;
    throw new ImkitError('UNSUPPORTED', message);
  }
  if (parameters.some((text) => text.includes('\0'))) {
    const message =
      'Text in PostgreSQL cannot hold the character U+0000. Take it out of the query.';
    throw new ImkitError('UNSUPPORTED', message);
  }
}

/** Whether pg's `query_timeout` has fired. The driver stops waiting, and the statement runs on. */
export function isQueryTimeout(error: unknown): boolean {
  return error instanceof Error && error.message === 'Query read timeout';
}

/** Converts a pg error to an `ImkitError`. Hosts, ports, roles and databases stay in `cause`. */
export function translateError(cause: unknown): ImkitError {
  const { code = '', message = '', severity } = cause as Partial<Record<string, string>>;
  const error = (errorCode: ImkitError['code'], text: string): ImkitError =>
    new ImkitError(errorCode, text, { cause });
  if (isQueryTimeout(cause)) {
    return error(
      'TIMEOUT',
      "The query took longer than pg's query_timeout. Add a filter, or raise it.",
    );
  }
  if (severity ? TRANSIENT_CODES.test(code) : CONNECTION_LOST.test(code || message)) {
    return error('UNREACHABLE', 'PostgreSQL cannot be reached. Try again shortly.');
  }
  if (
    severity === undefined ||
    /^(28|3D)/.test(code) ||
    (severity === 'FATAL' && code === '42501')
  ) {
    return error(
      'PROVIDER_FAILED',
      'PostgreSQL refused the connection. Check its role, password, database and TLS settings.',
    );
  }
  if (code.startsWith('54'))
    return error('UNSUPPORTED', `The scan is too large for PostgreSQL: ${message}`);
  return error(
    'PROVIDER_FAILED',
    `PostgreSQL failed: ${SAFE_MESSAGE_CODES.test(code) ? message : `error ${code}`}`,
  );
}
