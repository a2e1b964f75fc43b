import type { DuckDBInstance } from '@duckdb/node-api';
import { ImkitError, quote } from '@imkit/engine';
import { missingDriver } from '../missing-driver';
import { errorSummary } from './run-statement';

/**
 * The oldest supported DuckDB. It is checked at run time because the driver's versions are all
 * prereleases, for which no peer range can mean "this or later".
 */
const MIN_VERSION = 'v1.2.2';

/** Throws `MISSING_DRIVER` if the installed driver is too old. */
export async function checkDriverVersion(): Promise<void> {
  // An app that passes its own instance may keep the driver where this package cannot import it.
  const version = (await import('@duckdb/node-api').catch(() => undefined))?.version();
  if (!version || version.localeCompare(MIN_VERSION, 'en', { numeric: true }) >= 0) return;
  const message = `duckdbProvider needs DuckDB ${MIN_VERSION} or later, and found ${version}. Run: npm install @duckdb/node-api@latest`;
  throw new ImkitError('MISSING_DRIVER', message);
}

/** Opens a database file for reading or, with no path, an empty database in memory. */
export async function openInstance(path: string | undefined): Promise<DuckDBInstance> {
  const driver = await import('@duckdb/node-api').catch(
    missingDriver('duckdbProvider', '@duckdb/node-api'),
  );
  if (path === undefined) return driver.DuckDBInstance.create();
  try {
    return await driver.DuckDBInstance.create(path, { access_mode: 'READ_ONLY' });
  } catch (cause) {
    const message = `Cannot open the database ${quote(path)}: ${errorSummary(cause)}`;
    throw new ImkitError('INVALID_SOURCE', message, { cause });
  }
}
