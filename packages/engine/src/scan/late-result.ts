import type { ScanResult } from './scan';

/** The mark is a plain property, so that it travels from a server with the result. */
interface LateResult extends ScanResult {
  readonly isLate: true;
}

/** Marks a result as read from a later snapshot than the rest of its batch. */
export function markLate(result: ScanResult): LateResult {
  return { ...result, isLate: true };
}

/** Whether a result may disagree with the others of its batch. */
export function isLate(result: ScanResult): boolean {
  return 'isLate' in result;
}
