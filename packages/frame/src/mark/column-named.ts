import { ImkitError, quote, type ResultColumn } from '@imkit/engine';

/** Finds a result's column for an app's own code, or throws an error that lists the names. */
export function columnNamed(name: string, columns: readonly ResultColumn[]): ResultColumn {
  const found = columns.find((column) => column.name === name);
  if (found) return found;
  const known = columns.map((column) => quote(column.name)).join(', ');
  const message = `The result has no column ${quote(name)}. Name one of: ${known}.`;
  throw new ImkitError('INVALID_VISUAL', message);
}
