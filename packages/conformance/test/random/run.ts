import type { Scan } from '@imkit/engine';
import { expect } from 'vitest';
import type { HoldTables, TestTable } from '../../src';
import { toRows } from '../../src/scan-builders';

/** The settings of a property test, which `SEED` and `RUNS` override. */
export function seeded(runs: number) {
  const { SEED = 20_240_310, RUNS = runs } = import.meta.env;
  return {
    seed: Number(SEED),
    numRuns: Number(RUNS),
    interruptAfterTimeLimit: 150_000,
    markInterruptAsFailure: true,
  };
}

/** Matches a float in all but its last digits, and any other value exactly. */
export function nearly(value: unknown): unknown {
  if (typeof value !== 'number') return value;
  return expect.closeTo(value, 11 - Math.log10(Math.max(1, Math.abs(value))));
}

/** The rows that a provider of these tables gives for each scan. */
export async function scanAll(
  hold: HoldTables,
  tables: Record<string, TestTable>,
  scans: readonly Scan[],
) {
  const { provider, close } = await hold(tables);
  try {
    return (await Promise.all(scans.map((scan) => provider.scan(scan)))).map(toRows);
  } finally {
    await close();
  }
}
