import type { Scan, ScanResult } from '@imkit/engine';
import { limitError } from './limit-error';
import type { Limits } from './limits';

/** What a value counts as, besides its text. */
export const VALUE_BYTES = 16;

const sizes = new WeakMap<ScanResult, number>();

/** The size of a result, as `maxResultBytes` counts it. */
export function resultBytes(result: ScanResult): number {
  let bytes = sizes.get(result);
  if (bytes !== undefined) return bytes;
  bytes = result.rowCount * result.columns.length * VALUE_BYTES;
  for (const column of result.columns) {
    for (const value of column) if (typeof value === 'string') bytes += value.length;
  }
  sizes.set(result, bytes);
  return bytes;
}

/** Limits a scan to one row more than a result may have, which is enough to tell that it does. */
export function withRowLimit(scan: Scan, { maxResultRows, maxResultBytes }: Limits): Scan {
  const { groups, aggregates, limit = Infinity } = scan;
  let rowBytes = (groups.length + aggregates.length) * VALUE_BYTES;
  for (const group of groups) {
    if (group.kind === 'constant' && typeof group.value === 'string')
      rowBytes += group.value.length;
  }
  const maxRows = Math.min(maxResultRows, Math.floor(maxResultBytes / rowBytes));
  return groups.length > 0 && limit > maxRows ? { ...scan, limit: maxRows + 1 } : scan;
}

/** Returns a result, or throws if it is past `maxResultRows` or `maxResultBytes`. */
export function checkResult(result: ScanResult, limits: Limits): ScanResult {
  if (result.rowCount > limits.maxResultRows) throw limitError('maxResultRows', limits);
  if (resultBytes(result) > limits.maxResultBytes) throw limitError('maxResultBytes', limits);
  return result;
}
