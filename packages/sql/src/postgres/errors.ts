import { ImkitError } from '@imkit/engine';
import type { Statement } from '../database';

/** The protocol counts a statement's parameters in 16 bits. */
const MAX_PARAMETERS = 65_535;

/** A lost connection, a server that stops or starts, one that is full, and a standby's conflict. */
const PASSING = /^(08(?!P01)|57P0[1235]|53300|40001)/;
/** What Node and pg say of a connection that cannot be made or is lost. */
const LOST = /^E(?!RR_)[A-Z_]+$|terminated|timeout|not queryable/i;
/** Errors in values and statements, whose messages say nothing of the connection. */
const TELLING = /^(0A|2[1-5]|42|53|57014)/;

/** Refuses a statement that PostgreSQL cannot be sent. */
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

/** An error of pg's as one of ours. Hosts, ports, roles and databases stay in its `cause`. */
export function explainFailure(cause: unknown): ImkitError {
  const { code = '', message = '', severity } = cause as Partial<Record<string, string>>;
  const error = (
    ...parts: ['UNREACHABLE' | 'UNSUPPORTED' | 'PROVIDER_FAILED', string]
  ): ImkitError => new ImkitError(...parts, { cause });
  if (severity ? PASSING.test(code) : LOST.test(code || message)) {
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
    `PostgreSQL failed: ${TELLING.test(code) ? message : `error ${code}`}`,
  );
}
