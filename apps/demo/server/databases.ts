import { clickhouseProvider } from 'imkit/clickhouse';
import { ImkitError } from 'imkit/engine';
import { postgresProvider, type RemoteProvider } from 'imkit/postgres';

/** A database server that the demo can run on. */
export interface Database {
  readonly name: 'PostgreSQL' | 'ClickHouse';
  /** Each flight holds its airports' columns, as is usual where joins cost the most. */
  readonly isFlat: boolean;
  open(): Promise<RemoteProvider>;
}

/** The database that a connection string names. */
export function databaseAt(url: string): Database {
  if (/^postgres(ql)?:/.test(url)) {
    return { name: 'PostgreSQL', isFlat: false, open: () => postgresProvider({ url }) };
  }
  if (/^https?:/.test(url)) {
    return { name: 'ClickHouse', isFlat: true, open: () => clickhouseProvider({ url }) };
  }
  const message =
    'Set IMKIT_DATABASE_URL to postgres://... for PostgreSQL, or to http(s)://... for ClickHouse.';
  throw new ImkitError('INVALID_OPTION', message);
}
