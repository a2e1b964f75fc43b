import type { Scan } from '@imkit/engine';

const amount = { kind: 'column', type: 'integer', name: 'amount' } as const;

/** Lists the amounts above a value. Raw scans are never merged, so each reaches the provider. */
export function amountsAbove(value: number): Scan {
  const where = [{ kind: 'compare', of: amount, comparison: '>', value }] as const;
  return { table: 'orders', joins: [], where, groups: [amount], aggregates: [], raw: true };
}

/** A request for each value, to pass to `scanBatch`. */
export function batchAbove(...values: number[]): { scan: Scan }[] {
  return values.map((value) => ({ scan: amountsAbove(value) }));
}

/** The first column of each result, or the code of its error. */
export function outcomesOf(results: Promise<{ columns: readonly unknown[] }>[]) {
  return Promise.all(
    results.map((result) =>
      result.then(
        ({ columns }) => columns[0],
        (error: { code: unknown }) => error.code,
      ),
    ),
  );
}
