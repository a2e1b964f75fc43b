import { untilAborted } from '../../scan/async/until-aborted';
import type { ScanRequest, Provider } from '../../scan/provider';
import type { ScanResult } from '../../scan/scan';
import { keyOf } from '../../scan/walk';
import { Batch, type MergeListener, type SendScans } from './batch';

export type { MergeListener, SendScans };

/** The options of `runScans`. */
export interface RunScansOptions {
  /**
   * Sends the scans that remain after merging. The default is `sendScans` on the provider. It may
   * be called beforehand for lookup tables, and afterwards for scans that a merged one failed.
   */
  readonly send?: SendScans | undefined;
  /** Names the rows that the caller may see. Estimates learned in one scope serve no other. */
  readonly scope?: string | undefined;
  /** Called for each scan that is answered from a merged one. */
  readonly onMerge?: MergeListener | undefined;
}

/**
 * Answers the scans of one change on one provider, merging those that one pass answers sooner. Each
 * promise settles on its own.
 */
export function runScans(
  provider: Provider,
  requests: readonly ScanRequest[],
  { send = (all) => sendScans(provider, all), scope = '', onMerge }: RunScansOptions = {},
): Promise<ScanResult>[] {
  if (provider.mergesScans || requests.length === 0) return send(requests);
  const answers = new Batch(provider, requests, { send, scope, onMerge }).run();
  return requests.map(({ scan, signal }) =>
    untilAborted(
      answers.then((byKey) => byKey.get(keyOf(scan))!),
      signal,
    ),
  );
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
