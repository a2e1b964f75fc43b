import { stepFor } from '@imkit/controls';
import { bucketBounds } from '@imkit/engine';
import type { FieldProfile } from '../profile/profile';
import { isFlat } from '../profile/role';
import type { Panel } from './panel';

/** With fewer values there is no shape to see, and one outlier would move the 90th percentile. */
const FEWEST_VALUES = 12;

/** How far a histogram reaches past the middle 80% of the values, in widths of that middle. */
const REACH = 2;

/**
 * A histogram with a round step. It keeps to a range if far values would take over half of its
 * axis, or if the rows with no value would dwarf the other bars.
 */
export function histogramOf(profile: FieldProfile, rows: number): Panel | undefined {
  const { name: field, type, filled, range, bulk } = profile;
  if (!range || !bulk || isFlat(profile) || filled < FEWEST_VALUES) return undefined;
  const steps = Math.min(Math.max(2 * Math.sqrt(filled), 12), 50);
  const reach = REACH * (bulk[1] - bulk[0]);
  const near = [Math.max(range[0], bulk[0] - reach), Math.min(range[1], bulk[1] + reach)] as const;
  const hasOutliers = range[1] - range[0] > 2 * (near[1] - near[0]);
  const [from, to] = hasOutliers ? near : range;
  const step = stepFor(to - from, type, steps);
  if (!hasOutliers && filled >= 0.9 * rows) return { kind: 'histogram', field, step };
  const bucket = { kind: 'step', step } as const;
  const within = [bucketBounds(from, bucket)[0], bucketBounds(to, bucket)[1]] as const;
  return { kind: 'histogram', field, step, within };
}
