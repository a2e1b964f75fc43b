import { clickhouseProvider } from 'imkit/clickhouse';
import { ImkitError } from 'imkit/engine';
import { postgresProvider, type RemoteProvider } from 'imkit/postgres';

/** A database server that the demo can run on. */
export interface Database {
  readonly name: 'PostgreSQL' | 'ClickHouse';
  /** Whether airport columns are stored in the flights table, as is usual where joins are slow. */
  readonly isDenormalized: boolean;
  open(): Promise<RemoteProvider>;
}

/** The database that a connection string names. */
export function databaseAt(url: string): Database {
  if (/^postgres(ql)?:/.test(url)) {
    return { name: 'PostgreSQL', isDenormalized: false, open: () => postgresProvider({ url }) };
  }
  if (/^https?:/.test(url)) {
    return { name: 'ClickHouse', isDenormalized: true, open: () => clickhouseProvider({ url }) };
  }
  const message =
    'Set IMKIT_DATABASE_URL to postgres://... for PostgreSQL, or to http(s)://... for ClickHouse.';
  throw new ImkitError('INVALID_OPTION', message);
}
