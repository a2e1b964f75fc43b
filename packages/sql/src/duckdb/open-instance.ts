import type { DuckDBInstance } from '@duckdb/node-api';
import { ImkitError, quote } from '@imkit/engine';
import { missingDriver } from '../missing-driver';
import { errorSummary } from './run-statement';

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
