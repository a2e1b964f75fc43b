import type { Provider, ScanRequest } from './provider';
import type { ScanResult } from './scan';

/** What a built-in provider guarantees about its answers. */
export interface ScanTraits {
  /** The same scan always has the same answer. */
  readonly isFixed?: boolean | undefined;
  /** No code of the app runs during a scan, so an answer cannot depend on who asks. */
  readonly isSameForAll?: boolean | undefined;
}

type ScanBatch = NonNullable<Provider['scanBatch']>;

/**
 * Apps wrap providers as `{ ...provider, scan }`, to log or restrict scans. What is known about a
 * provider is therefore keyed on its `scan` function, and is lost when that is replaced.
 */
const known = new WeakMap<object, ScanTraits>();
const batchOwners = new WeakMap<object, Provider['scan']>();

/** Records the traits of a built-in `scan` function, and returns it. */
export function withTraits(scan: Provider['scan'], traits: ScanTraits): Provider['scan'] {
  known.set(scan, traits);
  return scan;
}

/**
 * The traits of a provider. There are none unless its `scan` is a built-in one, held in a plain
 * property: a getter or a proxy may pick another provider's `scan` for each caller.
 */
export function traitsOf(provider: { readonly scan: object }): ScanTraits {
  const isPlain = Object.getOwnPropertyDescriptor(provider, 'scan')?.value === provider.scan;
  return (isPlain ? known.get(provider.scan) : undefined) ?? {};
}

/** Pairs a `scan` with a `scanBatch` that defers to any `scan` that a wrapper puts in its place. */
export function scanMethods(
  scan: Provider['scan'],
  batch: ScanBatch,
): { scan: Provider['scan']; scanBatch: ScanBatch } {
  const scanBatch: ScanBatch = function (this: Provider | undefined, requests, options) {
    if (this?.scan && this.scan !== scan) return scanEach(this, requests);
    // One scan is a snapshot in itself, and spares a database the cost of holding one.
    const isLone = requests.length === 1 && !requests[0]!.bypassesCache;
    return isLone ? scanEach({ scan }, requests) : batch(requests, options);
  };
  batchOwners.set(scanBatch, scan);
  return { scan, scanBatch };
}

/** Whether a provider has a `scanBatch` that does more than call its `scan`. */
export function takesBatches(provider: {
  readonly scan: object;
  readonly scanBatch?: object;
}): boolean {
  const { scan, scanBatch } = provider;
  return scanBatch !== undefined && (batchOwners.get(scanBatch) ?? scan) === scan;
}

/** Whether a provider's scans agree with each other only if they are sent in one batch. */
export function needsSnapshot(provider: Provider): boolean {
  return takesBatches(provider) && !traitsOf(provider).isFixed;
}

/**
 * Whether one batch may hold the scans of different callers. A provider with `user` serves one user
 * at a time, and one with a `scanBatch` of the app's own has asked for batches.
 */
export function mixesCallers(provider: {
  readonly scan: object;
  readonly scanBatch?: object;
  readonly user?: unknown;
}): boolean {
  const hasOwnBatches = provider.scanBatch !== undefined && !batchOwners.has(provider.scanBatch);
  return provider.user !== undefined || hasOwnBatches || traitsOf(provider).isSameForAll === true;
}

/** Runs scans side by side. A wrapper that passes its options on also passes on a bypass. */
export function scanEach(
  provider: Pick<Provider, 'scan'>,
  requests: readonly ScanRequest[],
): Promise<ScanResult>[] {
  return requests.map(async ({ scan, signal, bypassesCache, maxBytes }) =>
    provider.scan(scan, {
      signal,
      ...(bypassesCache && { bypassesCache }),
      ...(maxBytes && { maxBytes }),
    }),
  );
}
