import { stepFor } from '@imkit/controls';
import { bucketBounds } from '@imkit/engine';
import type { FieldProfile } from '../profile/profile';
import { isNearlyConstant } from '../profile/role';
import type { Panel } from './panel';

/**
 * With fewer values a histogram shows no distribution, and one outlier would move the 90th
 * percentile.
 */
const MIN_VALUES = 12;

/** Values are outliers beyond this many times the width of the middle 80%, on either side of it. */
const OUTLIER_FACTOR = 2;

/**
 * A histogram with a round step. It is limited to a range if outliers would take over half of its
 * axis, or if the bar for nulls would dwarf the others.
 */
export function histogramOf(profile: FieldProfile, rows: number): Panel | undefined {
  const { name: field, type, nonNull, range, middleRange } = profile;
  if (!range || !middleRange || isNearlyConstant(profile) || nonNull < MIN_VALUES) return undefined;
  const steps = Math.min(Math.max(2 * Math.sqrt(nonNull), 12), 50);
  const margin = OUTLIER_FACTOR * (middleRange[1] - middleRange[0]);
  const near = [
    Math.max(range[0], middleRange[0] - margin),
    Math.min(range[1], middleRange[1] + margin),
  ] as const;
  const hasOutliers = range[1] - range[0] > 2 * (near[1] - near[0]);
  const [from, to] = hasOutliers ? near : range;
  const step = stepFor(to - from, type, steps);
  if (!hasOutliers && nonNull >= 0.9 * rows) return { kind: 'histogram', field, step };
  const bucket = { kind: 'step', step } as const;
  const within = [bucketBounds(from, bucket)[0], bucketBounds(to, bucket)[1]] as const;
  return { kind: 'histogram', field, step, within };
}
