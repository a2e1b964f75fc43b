import { ImkitError } from '@imkit/engine';

/** A server or a shard that is down, full, cut off or behind. */
const PASSING = new Set([3, 32, 198, 202, 203, 209, 210, 279, 297, 369, 519, 1000]);
/** An unknown user, a wrong password, a forbidden address or an unknown database. */
const REFUSED = new Set([81, 192, 193, 194, 195, 516]);
const TOO_LARGE = /max query size|AST is too|query tree is too/i;

/** An error of the driver's as one of ours. ClickHouse's own words name hosts and quote SQL. */
export function explainFailure(cause: unknown): ImkitError {
  const { code = '', type, message = '' } = cause as Partial<Record<string, string>>;
  const error = (
    ...parts: ['UNREACHABLE' | 'UNSUPPORTED' | 'PROVIDER_FAILED', string]
  ): ImkitError => new ImkitError(...parts, { cause });
  // The driver finds no code in an old server's errors, or in those that come after some rows.
  const number = Number(/^\d+$/.test(code) ? code : /Code: (\d+)/.exec(message)?.[1]);
  if (REFUSED.has(number) || /CERT|TLS|SSL/.test(code)) {
    return error(
      'PROVIDER_FAILED',
      'ClickHouse refused the connection. Check its user, password, database and TLS settings.',
    );
  }
  if (Number.isNaN(number) || PASSING.has(number)) {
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
