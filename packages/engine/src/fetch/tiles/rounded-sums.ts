import type { Value } from '../../language/value/value';
import { unitOf } from '../../scan/columns/kernels';
import type { Aggregate } from '../../scan/scan';

/** A float keeps this many units of a decimal's last digit well enough to recover all of them. */
const MAX_DECIMAL_UNITS = 2 ** 50;

/**
 * Marks the partial sums that may have lost digits on their way into a float, so that adding them
 * up could differ from the provider's own sum. Returns undefined if there are none.
 */
export function roundedSums(
  { aggregation, of }: Aggregate,
  partials: readonly Value[],
): Uint8Array | undefined {
  if (aggregation !== 'sum' || !of) return undefined;
  const scale = of.kind === 'column' ? of.scale : undefined;
  const limit = scale ? MAX_DECIMAL_UNITS / unitOf(scale) : Number.MAX_SAFE_INTEGER;
  const isRounded = (sum: Value): boolean => Math.abs(Number(sum)) > limit;
  if (!partials.some(isRounded)) return undefined;
  // The last digits of a float sum may differ anyway. Lost digits matter only if parts cancel.
  const isFloat = of.type === 'number' && scale === undefined;
  if (isFloat && !hasBothSigns(partials) && !partials.includes(null)) return undefined;
  // Among such large floats, a null may be a sum that overflowed.
  return Uint8Array.from(partials, (sum) => Number(isRounded(sum) || (isFloat && sum === null)));
}

function hasBothSigns(sums: readonly Value[]): boolean {
  return sums.some((sum) => Number(sum) < 0) && sums.some((sum) => Number(sum) > 0);
}
