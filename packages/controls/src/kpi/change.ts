/** How a figure differs from an earlier one. */
export interface Change {
  /** `points` for a rate, `relative` for a share of the earlier figure, else the plain difference. */
  readonly kind: 'points' | 'relative' | 'absolute';
  readonly amount: number;
}

/** A rate changes by points. Any other figure changes by a share, unless it starts from zero. */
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
