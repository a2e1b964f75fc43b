import { ImkitError } from '@imkit/engine';

/** Error codes for a server or a shard that is down, overloaded, disconnected or lagging. */
const TRANSIENT_CODES = new Set([3, 32, 198, 202, 203, 209, 210, 279, 297, 369, 519, 1000]);
/** Error codes for an unknown user or database, a wrong password, or a forbidden address. */
const ACCESS_DENIED_CODES = new Set([81, 192, 193, 194, 195, 516]);
const TOO_LARGE = /max query size|AST is too|query tree is too/i;

/** ClickHouse's number for a driver's error, or NaN if the error is not the server's. */
export function errorNumber(cause: unknown): number {
  const { code = '', message = '' } = cause as Partial<Record<string, string>>;
  // The driver sets no `code` on an old server's errors, or on errors that follow some rows.
  return Number(/^\d+$/.test(code) ? code : /Code: (\d+)/.exec(message)?.[1]);
}

/**
 * Converts a driver error to an `ImkitError`. ClickHouse's message is kept only in `cause`, since
 * it names hosts and quotes SQL.
 */
export function translateError(cause: unknown): ImkitError {
  const { code = '', type, message = '' } = cause as Partial<Record<string, string>>;
  const error = (errorCode: ImkitError['code'], text: string): ImkitError =>
    new ImkitError(errorCode, text, { cause });
  const number = errorNumber(cause);
  if (message === 'Timeout error.') {
    return error(
      'TIMEOUT',
      "ClickHouse did not answer within the client's request_timeout. Add a filter, or raise it.",
    );
  }
  if (ACCESS_DENIED_CODES.has(number) || /CERT|TLS|SSL/.test(code)) {
    return error(
      'PROVIDER_FAILED',
      'ClickHouse refused the connection. Check its user, password, database and TLS settings.',
    );
  }
  if (Number.isNaN(number) || TRANSIENT_CODES.has(number)) {
    return error(
      'UNREACHABLE',
      'ClickHouse, or one of its shards, cannot be reached. Try again shortly.',
    );
  }
  if (TOO_LARGE.test(message)) {
    return error(
      'UNSUPPORTED',
      "The scan is too large for ClickHouse. Give it fewer values, or raise the user's max_query_size and max_ast_elements.",
    );
  }
  return error(
    'PROVIDER_FAILED',
    `ClickHouse failed with error ${number}${type ? ` (${type})` : ''}.`,
  );
}
