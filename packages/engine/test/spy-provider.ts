import { memoryProvider } from '../src';

/** An in-memory provider that records its scans, and holds them back while `hold` is set. */
export function spyProvider(tables) {
  const inner = memoryProvider(tables);
  const spy = {
    calls: [],
    hold: false,
    failures: [],
    describe: (table) => inner.describe(table),
    async scan(scan, { signal } = {}) {
      const call = { scan, signal, release: undefined };
      spy.calls.push(call);
      if (spy.hold) {
        await new Promise((resolve, reject) => {
          call.release = resolve;
          signal?.addEventListener('abort', () => reject(signal.reason));
        });
      }
      if (spy.failures.length > 0) throw spy.failures.shift();
      return inner.scan(scan);
    },
  };
  return spy;
}

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));
