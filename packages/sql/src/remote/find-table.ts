import { didYouMean, ImkitError, quote } from '@imkit/engine';

/** A table in a database's catalog. */
export interface CatalogEntry {
  readonly schema: string;
  readonly table: string;
  /** Whether the table can be referred to without its schema. */
  readonly isVisible: boolean;
}

/** Resolves `table` or `schema.table` to `[schema, table]`. Throws `UNKNOWN_TABLE` on no match. */
export function findTable(name: string, catalog: readonly CatalogEntry[]): [string, string] {
  const entries = new Map([
    ...catalog.map((entry) => [`${entry.schema}.${entry.table}`, entry] as const),
    ...catalog.filter(({ isVisible }) => isVisible).map((entry) => [entry.table, entry] as const),
  ]);
  const found = entries.get(name);
  if (found) return [found.schema, found.table];
  const message = `Unknown table ${quote(name)}.${didYouMean(name, entries.keys())}`;
  throw new ImkitError('UNKNOWN_TABLE', message);
}
