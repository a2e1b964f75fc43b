import type * as DuckDB from '@duckdb/node-api';
import { ImkitError } from '@imkit/engine';
import { missingDriver } from '@imkit/sql';

/** The package `@duckdb/node-api`, which is loaded only when a datastore is created. */
export type Driver = typeof DuckDB;

/**
 * The oldest supported DuckDB. It is checked at run time because the driver's versions are all
 * prereleases, for which no peer range can mean "this or later".
 */
const MIN_VERSION = 'v1.5.6';

/** Throws `MISSING_DRIVER` if the driver is not installed, or is too old. */
export async function loadDriver(): Promise<Driver> {
  const driver = await import('@duckdb/node-api').catch(
    missingDriver('createDatastore', '@duckdb/node-api'),
  );
  const version = driver.version();
  if (version.localeCompare(MIN_VERSION, 'en', { numeric: true }) >= 0) return driver;
  const message = `createDatastore needs DuckDB ${MIN_VERSION} or later, and found ${version}. Run: npm install @duckdb/node-api@latest`;
  throw new ImkitError('MISSING_DRIVER', message);
}
