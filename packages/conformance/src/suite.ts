import { createFixtureOpener, type Topic } from './fixture';
import { setRunner, type TestRunner } from './runner';
import type { HoldTables } from './table';
import { aggregates } from './topics/aggregates';
import { basics } from './topics/basics';
import { buckets } from './topics/buckets';
import { calendarEdges } from './topics/calendar-edges';
import { comparisons } from './topics/comparisons';
import { conditions } from './topics/conditions';
import { customAggregates } from './topics/custom-aggregates';
import { derivedFields } from './topics/derived-fields';
import { expressions } from './topics/expressions';
import { fill } from './topics/fill';
import { filters } from './topics/filters';
import { generalJoins } from './topics/general-joins';
import { groups } from './topics/groups';
import { hierarchyTotals } from './topics/hierarchy-totals';
import { joins } from './topics/joins';
import { lists } from './topics/lists';
import { lookUps } from './topics/look-ups';
import { measures } from './topics/measures';
import { names } from './topics/names';
import { navigation } from './topics/navigation';
import { nulls } from './topics/nulls';
import { offsetPeriods } from './topics/offset-periods';
import { offsets } from './topics/offsets';
import { order } from './topics/order';
import { perLevel } from './topics/per-level';
import { pivots } from './topics/pivots';
import { presets } from './topics/presets';
import { rates } from './topics/rates';
import { rawRows } from './topics/raw-rows';
import { scans } from './topics/scans';
import { severalSources } from './topics/several-sources';
import { shifts } from './topics/shifts';
import { snapshots } from './topics/snapshots';
import { stores } from './topics/stores';
import { subqueries } from './topics/subqueries';
import { text } from './topics/text';
import { tiles } from './topics/tiles';
import { timeFilters } from './topics/time-filters';
import { timeGroups } from './topics/time-groups';
import { timeWindows } from './topics/time-windows';
import { timeZones } from './topics/time-zones';
import { top } from './topics/top';
import { totals } from './topics/totals';
import { types } from './topics/types';
import { windows } from './topics/windows';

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
  conditions,
  expressions,
  generalJoins,
  subqueries,
  rawRows,
  totals,
  pivots,
  top,
  comparisons,
  offsets,
  'the periods that offsets move': offsetPeriods,
  'windows over time': timeWindows,
  'windows at calendar edges': calendarEdges,
  snapshots,
  rates,
  derivedFields,
  presets,
  severalSources,
  basics,
  buckets,
  customAggregates,
  hierarchyTotals,
  lookUps,
  navigation,
  perLevel,
  shifts,
  stores,
  windows,
  fill,
  tiles,
};

/** The topics that a provider opts into. */
export interface SuiteOptions {
  /** Tests list fields, for a provider that `readsLists`. */
  readonly lists?: boolean | undefined;
}

/**
 * Declares the conformance suite, which every provider must pass, as a `describe` block called
 * `name`. `hold` loads each test's tables into your database.
 *
 * @example
 * describeProvider('my database', hold, { describe, it, expect, afterEach });
 */
export function describeProvider(
  name: string,
  hold: HoldTables,
  runner: TestRunner,
  options: SuiteOptions = {},
): void {
  setRunner(runner);
  const { describe, afterEach } = runner;
  const closers: (() => Promise<void>)[] = [];
  const open = createFixtureOpener(hold, (close) => closers.push(close));
  describe(name, () => {
    afterEach(async () => {
      for (const close of closers.splice(0).reverse()) await close();
    });
    for (const [title, topic] of Object.entries(TOPICS)) describe(title, () => topic(open));
    if (options.lists) describe('lists', () => lists(open));
  });
}
