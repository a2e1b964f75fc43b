import type { Value } from '../../language/value/value';
import { unitOf } from '../../scan/columns/kernels';
import type { Spans } from './cell-index';

/** Gives the sum of each group of some spans, or null for one with no value. */
export type SpanSums = (spans: Spans) => Value[];

/**
 * Sums spans of cells by subtracting running totals. That is exact only for integers and decimals
 * whose totals stay below 2^53, so for any other values it gives undefined.
 */
export function runningTotals(
  values: readonly Value[],
  order: Uint32Array,
  scale: number | undefined,
): SpanSums | undefined {
  const unit = unitOf(scale);
  const totals = new Float64Array(order.length + 1);
  const counts = new Int32Array(order.length + 1);
  let magnitude = 0;
  for (let i = 0; i < order.length; i++) {
    const value = values[order[i]!];
    const units = scale ? Math.round(Number(value) * unit) : Number(value);
    magnitude += Math.abs(units);
    if (!Number.isInteger(units) || magnitude > Number.MAX_SAFE_INTEGER) return undefined;
    totals[i + 1] = totals[i]! + units;
    counts[i + 1] = counts[i]! + (value === null ? 0 : 1);
  }
  return ({ present, bounds }) => {
    const sums = new Array<Value>(present.length).fill(null);
    for (let i = 0, sum = 0; i < bounds.length; i += 3) {
      const group = bounds[i]!;
      const from = bounds[i + 1]!;
      const to = bounds[i + 2]!;
      if (counts[from] === counts[to]) continue;
      sum = (sums[group] === null ? 0 : sum) + (totals[to]! - totals[from]!);
      sums[group] = sum / unit;
    }
    return sums;
  };
}
