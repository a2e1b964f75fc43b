import type { Scan, ScanResult } from '@imkit/engine';
import { limitError, type Limits } from './limits';

/** Limits a scan to one row past `maxResultRows`, which is enough to tell that it has too many. */
export function withRowLimit(scan: Scan, { maxResultRows }: Limits): Scan {
  const mayExceed = scan.groups.length > 0 && (scan.limit ?? Infinity) > maxResultRows;
  return mayExceed ? { ...scan, limit: maxResultRows + 1 } : scan;
}

/** Returns a result, or throws if it is past `maxResultRows`. */
export function checkRowCount(result: ScanResult, limits: Limits): ScanResult {
  if (result.rowCount > limits.maxResultRows) throw limitError('maxResultRows', limits);
  return result;
}
