import { describe } from 'vitest';
import { opener, type Topic } from './subject';
import type { Hold } from './table';
import { aggregates } from './topics/aggregates';
import { filters } from './topics/filters';
import { groups } from './topics/groups';
import { joins } from './topics/joins';
import { measures } from './topics/measures';
import { names } from './topics/names';
import { nulls } from './topics/nulls';
import { order } from './topics/order';
import { scans } from './topics/scans';
import { text } from './topics/text';
import { timeFilters } from './topics/time-filters';
import { timeGroups } from './topics/time-groups';
import { timeZones } from './topics/time-zones';
import { types } from './topics/types';

const TOPICS: Record<string, Topic> = {
  types,
  filters,
  nulls,
  text,
  groups,
  timeFilters,
  timeGroups,
  timeZones,
  aggregates,
  measures,
  order,
  joins,
  names,
  scans,
};

/** Declares the tests that every provider must pass. */
export function describeProvider(name: string, hold: Hold): void {
  describe(name, () => {
    for (const [title, topic] of Object.entries(TOPICS)) describe(title, () => topic(opener(hold)));
  });
}
