/** The interpolated percentile of sorted numbers, for a fraction from 0 to 1. */
export function percentileOf(
  length: number,
  fraction: number,
  valueAt: (position: number) => number,
): number {
  const position = (length - 1) * fraction;
  const [below, above] = [valueAt(Math.floor(position)), valueAt(Math.ceil(position))];
  const weight = position % 1;
  // The distance between numbers of opposite signs can lose digits, or overflow.
  if (below < 0 && above > 0) return below * (1 - weight) + above * weight;
  return below + (above - below) * weight;
}

/** The sum of the squared distances of some numbers from their mean. */
export function squaredDeviations(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}
