import type { Provider, Scan, ScanResult } from '@imkit/engine';
import { limitError, type Limits } from './limits';

/** Runs a scan, and rejects a result past `maxResultRows` without fetching all of its rows. */
export async function scanWithRowLimit(
  provider: Provider,
  scan: Scan,
  limits: Limits,
  signal: AbortSignal,
): Promise<ScanResult> {
  const max = limits.maxResultRows;
  const mayExceed = scan.groups.length > 0 && (scan.limit ?? Infinity) > max;
  const result = await provider.scan(mayExceed ? { ...scan, limit: max + 1 } : scan, { signal });
  if (result.rowCount > max) throw limitError('maxResultRows', limits);
  return result;
}
