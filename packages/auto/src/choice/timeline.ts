import { granularityFor } from '@imkit/controls';
import { isTime, type Group } from '@imkit/engine';
import type { FieldProfile, Profile } from '../profile/profile';
import { timeOf } from '../profile/role';

const MAX_POINTS = 300;
const QUARTER = 91 * 86_400_000;
const MAX_SERIES = 8;

/** How to chart a source over time. */
export interface Timeline {
  readonly group: Group;
  /**
   * Whether every time appears to have the same number of rows, which makes a count uninformative.
   */
  readonly hasUniformCounts: boolean;
  /** The field that splits the chart into series, if it has few enough values for one line each. */
  readonly split?: string;
}

/** The timeline of a source, if it has times or years. */
export function timelineOf(profile: Profile): Timeline | undefined {
  const time = timeOf(profile);
  if (!time) return undefined;
  const { series } = profile;
  return {
    group: groupOf(time),
    hasUniformCounts: series !== undefined || time.nonNull % time.distinct === 0,
    ...(series && series.distinct <= MAX_SERIES && { split: series.name }),
  };
}

/**
 * The granularity is never finer than the data: monthly rows by week would leave most buckets
 * empty.
 */
function groupOf({ name: field, type, distinct, range = [0, 0] }: FieldProfile): Group {
  if (!isTime(type)) return { field };
  const points = Math.min(distinct * 1.05, MAX_POINTS);
  const duration = range[1] - range[0];
  const unit = granularityFor(duration, type, points);
  return { field, granularity: unit === 'YEAR' && duration / QUARTER <= points ? 'QUARTER' : unit };
}
