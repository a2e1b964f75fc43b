import type { Source } from '../model/source';
import type { Scan, ScanResult } from '../scan/scan';
import { keyOf } from '../scan/walk';

interface RecordedScan {
  readonly version: number;
  readonly scan: Scan;
  readonly batches: readonly ScanResult[];
}

/**
 * The scan results that one result was computed from. With them, a query whose functions have
 * changed is computed again without a request, even if it streams rows or bypasses the cache.
 */
export class ScanRecord {
  readonly #scans: RecordedScan[] = [];
  readonly #earlier: readonly RecordedScan[];

  constructor(earlier?: ScanRecord) {
    this.#earlier = earlier ? earlier.#scans : [];
  }

  add({ version }: Source, scan: Scan, batches: readonly ScanResult[]): void {
    this.#scans.push({ version, scan, batches });
  }

  /** What the earlier record holds for a scan of the same version of a source. */
  findEarlier({ version }: Source, scan: Scan): readonly ScanResult[] | undefined {
    return this.#earlier.find(
      (each) => each.version === version && keyOf(each.scan) === keyOf(scan),
    )?.batches;
  }
}
