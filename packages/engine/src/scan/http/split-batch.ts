import type { ScanRequest } from '../provider';
import type { BatchLimits } from './wire';

/** Room for the keys around the scans in a request's body. */
const ENVELOPE_BYTES = 100;

/** Splits requests into batches within the limits. A scan that is too large for any goes alone. */
export function splitBatch<Request extends ScanRequest>(
  requests: readonly Request[],
  limits: BatchLimits,
): Request[][] {
  const encoder = new TextEncoder();
  const batches: Request[][] = [];
  let room = 0;
  for (const request of requests) {
    const bytes = encoder.encode(JSON.stringify(request.scan)).length + 1;
    if (bytes > room || batches.at(-1)!.length >= limits.scans) {
      batches.push([]);
      room = limits.bytes - ENVELOPE_BYTES;
    }
    batches.at(-1)!.push(request);
    room -= bytes;
  }
  return batches;
}
