import type { ScanRequest, Provider } from '../../scan/provider';
import type { ScanResult } from '../../scan/scan';

/** Sends scans to a provider, and returns a promise for each. */
export type SendScans = (requests: readonly ScanRequest[]) => Promise<ScanResult>[];

/** The options of `runScans`. */
export interface RunScansOptions {
  /** Sends the scans that remain after merging. The default is `sendScans` on the provider. */
  readonly send?: SendScans | undefined;
}

/** Answers the scans of one change on one provider. Each promise settles on its own. */
export function runScans(
  provider: Provider,
  requests: readonly ScanRequest[],
  { send }: RunScansOptions = {},
): Promise<ScanResult>[] {
  return send ? send(requests) : sendScans(provider, requests);
}

/** Sends scans as they are: in one batch if the provider takes one, and otherwise side by side. */
export function sendScans(
  provider: Provider,
  requests: readonly ScanRequest[],
): Promise<ScanResult>[] {
  return (
    provider.scanBatch?.(requests) ??
    requests.map(async ({ scan, signal }) => provider.scan(scan, { signal }))
  );
}
