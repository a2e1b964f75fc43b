/** The interpolated percentile of sorted numbers, for a fraction from 0 to 1. */
export function percentileOf(
  length: number,
  fraction: number,
  valueAt: (position: number) => number,
): number {
  const position = (length - 1) * fraction;
  const below = valueAt(Math.floor(position));
  return below + (valueAt(Math.ceil(position)) - below) * (position % 1);
}

/** The sum of the squared distances of some numbers from their mean. */
export function squaredDeviations(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}
