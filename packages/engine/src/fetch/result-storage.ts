import type { ScanResult } from '../scan/scan';

/** Identifies a scan of one version of a source. */
export type ScanKey = readonly ['imkit', source: string, version: number, scan: string];

/** A key as text. */
export function hashOf(key: readonly unknown[]): string {
  return key.join(' ');
}

/** Where a cache keeps running scans and their results, by the hash of their keys. */
export interface ResultStorage {
  get(hash: string): ScanResult | undefined;
  /** Returns the stored result, joins the running request, or else starts one with `send`. */
  load(key: ScanKey, send: (signal: AbortSignal) => Promise<ScanResult>): Promise<ScanResult>;
  /** Aborts a request if it is still running. */
  cancel(hash: string): void;
  remove(hash: string): void;
  /** For storage that the app shares: calls the listener when it invalidates a result. */
  onInvalidate?(listener: (hash: string) => void): () => void;
}

interface Request {
  readonly promise: Promise<ScanResult>;
  readonly controller: AbortController;
  result?: ScanResult;
}

/** Storage that only its engine can reach. */
export function privateStorage(): ResultStorage {
  const requests = new Map<string, Request>();
  return {
    get: (hash) => requests.get(hash)?.result,
    load(key, send) {
      const hash = hashOf(key);
      const known = requests.get(hash);
      if (known) return known.promise;
      const controller = new AbortController();
      const promise = send(controller.signal).then(
        (result) => (request.result = result),
        (error: unknown) => {
          if (requests.get(hash) === request) requests.delete(hash);
          throw error;
        },
      );
      const request: Request = { promise, controller };
      requests.set(hash, request);
      return promise;
    },
    cancel(hash) {
      const request = requests.get(hash);
      if (!request || request.result) return;
      requests.delete(hash);
      request.controller.abort();
    },
    remove: (hash) => void requests.delete(hash),
  };
}
