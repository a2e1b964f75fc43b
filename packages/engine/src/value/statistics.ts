/** The value a fraction of the way through some numbers, interpolated. It sorts them in place. */
export function percentileOf(values: Float64Array, fraction: number): number {
  const position = (values.sort().length - 1) * fraction;
  const below = values[Math.floor(position)]!;
  return below + (values[Math.ceil(position)]! - below) * (position % 1);
}

/** The sum of the squared distances of some numbers from their mean. */
export function squaredDeviations(values: Float64Array): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
}
