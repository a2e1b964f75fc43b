import { stepFor } from '@imkit/controls';
import { bucketBounds } from '@imkit/engine';
import type { FieldProfile } from '../profile/profile';
import { isFlat } from '../profile/role';
import type { Panel } from './panel';

/** With fewer values there is no shape to see, and one outlier would move the 90th percentile. */
const FEWEST_VALUES = 12;

/** How far a histogram reaches past the middle 80% of the values, in widths of that middle. */
const REACH = 2;

/** A histogram with a round step. It leaves out far values that would take over half of its axis. */
export function histogramOf(profile: FieldProfile): Panel | undefined {
  const { name: field, type, filled, range, bulk } = profile;
  if (!range || !bulk || isFlat(profile) || filled < FEWEST_VALUES) return undefined;
  const steps = Math.min(Math.max(2 * Math.sqrt(filled), 12), 50);
  const reach = REACH * (bulk[1] - bulk[0]);
  const [from, to] = [Math.max(range[0], bulk[0] - reach), Math.min(range[1], bulk[1] + reach)];
  const width = range[1] - range[0];
  if (width <= 2 * (to - from))
    return { kind: 'histogram', field, step: stepFor(width, type, steps) };
  const step = stepFor(to - from, type, steps);
  const bucket = { kind: 'step', step } as const;
  const within = [bucketBounds(from, bucket)[0], bucketBounds(to, bucket)[1]] as const;
  return { kind: 'histogram', field, step, within };
}
