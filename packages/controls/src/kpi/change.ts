/** The difference between a value and its baseline. */
export interface Change {
  /**
   * `points` is percentage points, `relative` a fraction of the baseline, and `absolute` the plain
   * difference.
   */
  readonly kind: 'points' | 'relative' | 'absolute';
  readonly amount: number;
}

/**
 * The change of a percentage is in points. Any other change is relative, or absolute if the
 * baseline is zero.
 */
export function changeOf(
  now: number,
  before: number,
  format: Intl.NumberFormatOptions = {},
): Change {
  const amount = now - before;
  if (format.style === 'percent') return { kind: 'points', amount: amount * 100 };
  if (format.unit === 'percent') return { kind: 'points', amount };
  if (before === 0 && amount !== 0) return { kind: 'absolute', amount };
  return { kind: 'relative', amount: amount && amount / Math.abs(before) };
}
