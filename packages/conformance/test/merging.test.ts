import { mergeOf, runScans, type Provider, type Scan, type ScanResult } from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toRows } from '../src/scan-builders';
import { PROVIDERS } from './providers';
import { holdInDatastore } from './providers/datastore';
import { dashboard } from './random/dashboards';
import { nearly, seeded } from './random/run';
import { tables } from './random/tables';

const HOLDS = process.env.SERVICES ? PROVIDERS : { ...PROVIDERS, datastore: holdInDatastore };

it.each(Object.entries(HOLDS))(
  'gives the answers of separate scans from merged ones on %s',
  async (_, hold) => {
    const seen = { scans: 0, merged: 0, coarser: 0, filtered: 0, lookedUp: 0 };
    function tally(scan: Scan, result: ScanResult): void {
      seen.scans++;
      const merge = mergeOf(result);
      if (!merge) return;
      seen.merged++;
      if (merge.scan.groups.length > scan.groups.length) seen.coarser++;
      if (merge.scan.where.length < scan.where.length) seen.filtered++;
      if (merge.lookups.length > 0) seen.lookedUp++;
    }
    const dashboards = fc.array(dashboard, { minLength: 1, maxLength: 4, size: 'max' });
    await fc.assert(
      fc.asyncProperty(tables, dashboards, async (data, dashboards) => {
        const { provider, close } = await hold(data);
        try {
          for (const scans of dashboards) {
            const separate = await Promise.all(scans.map((scan) => provider.scan(scan)));
            const expected = separate.map((result) =>
              toRows(result).map((row) => [...row.slice(0, -1), nearly(row.at(-1))]),
            );
            // The first round is planned on guesses, and the second on what the first has shown.
            const merging: Provider = { ...provider, mergesScans: false, storage: 'columnar' };
            for (let round = 0; round < 2; round++) {
              const requests = scans.map((scan) => ({ scan }));
              const merged = await Promise.all(runScans(merging, requests));
              expect(merged.map(toRows)).toEqual(expected);
              scans.forEach((scan, i) => tally(scan, merged[i]!));
            }
          }
        } finally {
          await close();
        }
      }),
      seeded(12),
    );
    expect(seen.merged).toBeGreaterThan(seen.scans / 3);
    expect(Math.min(seen.coarser, seen.filtered, seen.lookedUp)).toBeGreaterThan(10);
  },
  180_000,
);
