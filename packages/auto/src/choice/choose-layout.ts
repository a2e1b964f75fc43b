import { stepFor } from '@imkit/controls';
import type { Group } from '@imkit/engine';
import type { FieldProfile, Profile } from '../profile/profile';
import {
  fieldsWithRole,
  isAdditive,
  isNearlyConstant,
  namesOf,
  quantitiesOf,
  roleOf,
} from '../profile/role';
import { histogramOf } from './histogram';
import type { Metric, DashboardLayout, Panel } from './panel';
import { timelineOf } from './timeline';

const COUNT: Metric = { aggregate: 'count' };
const MAX_KPIS = 4;
const COMPACT_THRESHOLD = 1e7;
const MAX_VERTICAL_BARS = 3;
const MAX_BARS = 10;
/**
 * Above this many distinct values a slicer replaces the bar chart: the top few say little, and
 * search matters more.
 */
const MAX_RANKED_VALUES = 60;

/** Chooses the visuals for a source, with at most `limit` panels. */
export function chooseLayout(profile: Profile, limit: number): DashboardLayout {
  const quantities = quantitiesOf(profile);
  const leadQuantity = quantities.find((field) => !isNearlyConstant(field));
  const main = leadQuantity ? metricOf(leadQuantity) : COUNT;
  /**
   * A sum is always more informative than a count. A mean is only when all groups have similar
   * counts.
   */
  const metricFor = (hasUniformCounts: boolean): Metric =>
    hasUniformCounts || main.aggregate === 'sum' ? main : COUNT;

  const timeline = timelineOf(profile);
  const trends = (timeline ? [timeline] : []).map(({ hasUniformCounts, ...axis }): Panel => ({
    kind: 'trend',
    ...axis,
    metric: metricFor(hasUniformCounts),
  }));

  const groups = fieldsWithRole(profile, 'category', 'scale');
  const isBalanced = groups.every(({ distinct }) => profile.rows % distinct === 0);
  const categories = groups
    .toSorted((a, b) => cardinalityRank(a) - cardinalityRank(b))
    .map((field): Panel => {
      const metric = metricFor(isBalanced || field.name === profile.series?.name);
      if (roleOf(field, profile.rows) === 'scale')
        return { kind: 'columns', field: field.name, metric };
      if (field.distinct > MAX_RANKED_VALUES) return { kind: 'slicer', field: field.name, metric };
      return barsOf(field, metric);
    });

  const names = namesOf(profile);
  const rankings = leadQuantity && names[0] ? [barsOf(names[0], main)] : [];
  const histograms = quantities.flatMap((field) => histogramOf(field, profile.rows) ?? []);
  const search = [...names, ...fieldsWithRole(profile, 'text', 'id')].find(
    ({ type, distinct }) => type === 'string' && distinct > MAX_BARS,
  );
  return {
    metrics: [COUNT, ...quantities.map(metricOf)].slice(0, MAX_KPIS),
    ...(search && { search: search.name }),
    panels: [
      ...trends,
      ...locationPanels(profile),
      ...interleave([...rankings, ...categories], histograms),
    ].slice(0, limit),
  };
}

function metricOf(field: FieldProfile): Metric {
  const aggregate = isAdditive(field) ? 'sum' : 'mean';
  const [low, high] = field.middleRange ?? [0, 0];
  const size = (Math.abs(low + high) / 2) * (aggregate === 'sum' ? field.nonNull : 1);
  return { aggregate, field: field.name, ...(size >= COMPACT_THRESHOLD && { isLarge: true }) };
}

function barsOf({ name: field, distinct }: FieldProfile, metric: Metric): Panel {
  if (distinct <= MAX_VERTICAL_BARS) return { kind: 'bars', field, metric, vertical: true };
  return { kind: 'bars', field, metric, ...(distinct > MAX_BARS && { limit: MAX_BARS }) };
}

/**
 * The sort rank of a category: those that fit in one chart first, then top-N charts, then slicers.
 */
function cardinalityRank({ distinct }: FieldProfile): number {
  return Number(distinct > MAX_BARS) + Number(distinct > MAX_RANKED_VALUES);
}

function locationPanels(profile: Profile): Panel[] {
  const [x] = fieldsWithRole(profile, 'longitude').map(gridOf);
  const [y] = fieldsWithRole(profile, 'latitude').map(gridOf);
  return x && y ? [{ kind: 'places', x, y }] : [];
}

function gridOf({ name: field, type, range = [0, 0] }: FieldProfile): Group {
  return { field, step: stepFor(range[1] - range[0], type, 200) };
}

/** Interleaves two lists, so that a limit keeps some of each. */
function interleave(first: readonly Panel[], second: readonly Panel[]): Panel[] {
  const length = Math.max(first.length, second.length);
  return Array.from({ length }, (_, i) => [first[i] ?? [], second[i] ?? []].flat()).flat();
}
