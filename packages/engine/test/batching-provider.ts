import { memoryProvider } from '../src';

/**
 * An in-memory provider that lists its requests in `batches`, and answers each from the rows of the
 * moment it was sent. A batch sent under `hold` waits for its `release`.
 */
export function batchingProvider(tables) {
  const spy = {
    tables,
    batches: [],
    hold: false,
    failures: [],
    mergesScans: true,
    describe: (table) => memoryProvider(spy.tables).describe(table),
    scan: (scan, { signal } = {}) => spy.scanBatch([{ scan, signal }])[0],
    scanBatch(requests) {
      const snapshot = memoryProvider(spy.tables);
      const failure = spy.failures.shift();
      const batch = { requests, release: undefined };
      const released = new Promise((resolve) => (batch.release = resolve));
      if (!spy.hold) batch.release();
      spy.batches.push(batch);
      spy.afterBatch?.();
      return requests.map(({ scan }) =>
        released.then(() => (failure ? Promise.reject(failure) : snapshot.scan(scan))),
      );
    },
    sizes: () => spy.batches.map(({ requests }) => requests.length),
  };
  return spy;
}
