import type * as DuckDB from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import { missingDriver } from '@imkit/sql';

/** The package `@duckdb/node-api`, which is loaded only when a datastore is created. */
export type Driver = typeof DuckDB;

/** Its versions are all prereleases, so no peer range could say this and admit later ones. */
const OLDEST = 'v1.5.6';

/** Throws `MISSING_DRIVER` if the driver is not installed, or is too old. */
export async function loadDriver(): Promise<Driver> {
  const driver = await import('@duckdb/node-api').catch(
    missingDriver('createDatastore', '@duckdb/node-api'),
  );
  const version = driver.version();
  if (version.localeCompare(OLDEST, 'en', { numeric: true }) >= 0) return driver;
  const message = `createDatastore needs DuckDB ${OLDEST} or later, and found ${version}. Run: npm install @duckdb/node-api@latest`;
  throw new ImkitError('MISSING_DRIVER', message);
}
