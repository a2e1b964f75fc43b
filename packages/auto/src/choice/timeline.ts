import { granularityFor } from '@imkit/controls';
import { isTime, type Group } from '@imkit/engine';
import type { FieldProfile, Profile } from '../profile/profile';
import { timeOf } from '../profile/role';

const MOST_POINTS = 300;
const QUARTER = 91 * 86_400_000;
const MOST_LINES = 8;

/** How a source runs through time. */
export interface Timeline {
  readonly group: Group;
  /** Whether every time seems to have as many rows as the next, so that counts say nothing. */
  readonly isEven: boolean;
  /** The category whose members each have a series, if they are few enough for a line each. */
  readonly split?: string;
}

/** The timeline of a source, if it has times or years. */
export function timelineOf(profile: Profile): Timeline | undefined {
  const time = timeOf(profile);
  if (!time) return undefined;
  const { series } = profile;
  return {
    group: groupOf(time),
    isEven: series !== undefined || time.filled % time.distinct === 0,
    ...(series && series.distinct <= MOST_LINES && { split: series.name }),
  };
}

/** No unit is finer than the data, so that monthly rows do not leave three weeks in four empty. */
function groupOf({ name: field, type, distinct, range = [0, 0] }: FieldProfile): Group {
  if (!isTime(type)) return { field };
  const points = Math.min(distinct * 1.05, MOST_POINTS);
  const duration = range[1] - range[0];
  const unit = granularityFor(duration, type, points);
  return { field, granularity: unit === 'YEAR' && duration / QUARTER <= points ? 'QUARTER' : unit };
}
