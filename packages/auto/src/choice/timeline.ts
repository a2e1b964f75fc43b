import { granularityFor } from '@imkit/controls';
import { isTime, type Group } from '@imkit/engine';
import type { FieldProfile, Profile } from '../profile/profile';
import { fieldsAs } from '../profile/role';

const MOST_POINTS = 240;
const MOST_LINES = 8;

/** How a source runs through time. */
export interface Timeline {
  readonly group: Group;
  /** Whether it has a row for each time, or for each time and member. Counts are then all alike. */
  readonly isSeries: boolean;
  /** The category whose members each have a series, if they are few enough for a line each. */
  readonly split?: string;
}

/** The timeline along the first time field, or else the first field of years. */
export function timelineOf(profile: Profile): Timeline | undefined {
  const [time] = [...fieldsAs(profile, 'time'), ...fieldsAs(profile, 'year')].filter(
    ({ distinct }) => distinct > 2,
  );
  if (!time) return undefined;
  const rowsEach = time.filled / time.distinct;
  const member = fieldsAs(profile, 'category').find(
    ({ distinct }) => rowsEach <= distinct && rowsEach >= 0.85 * distinct,
  );
  return {
    group: groupOf(time),
    isSeries: rowsEach === 1 || member !== undefined,
    ...(member && member.distinct <= MOST_LINES && { split: member.name }),
  };
}

/** No unit is finer than the data, so that monthly rows do not leave three weeks in four empty. */
function groupOf({ name: field, type, distinct, range = [0, 0] }: FieldProfile): Group {
  if (!isTime(type)) return { field };
  const points = Math.min(distinct * 1.05, MOST_POINTS);
  return { field, granularity: granularityFor(range[1] - range[0], type, points) };
}
