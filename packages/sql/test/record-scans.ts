import type { Provider, Scan } from '@imkit/engine';

/** A provider that also lists the statements of the scans that it is sent, merged or not. */
export function recordScans(inner: Provider) {
  const scans: Scan[] = [];
  const provider: Provider = {
    describe: (table, options) => inner.describe(table, options),
    scan(scan, options) {
      scans.push(scan);
      return inner.scan(scan, options);
    },
  };
  const statements = async () =>
    (await Promise.all(scans.map((scan) => inner.explain!(scan)))) as {
      sql: string;
      parameters: string[];
    }[];
  return { provider, statements };
}
