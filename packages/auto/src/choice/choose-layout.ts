import { stepFor } from '@imkit/controls';
import type { Group } from '@imkit/engine';
import type { FieldProfile, Profile } from '../profile/profile';
import { fieldsAs, isAdditive, isFlat, namesOf, quantitiesOf, roleOf } from '../profile/role';
import { histogramOf } from './histogram';
import type { Figure, Layout, Panel } from './panel';
import { timelineOf } from './timeline';

const COUNT: Figure = { take: 'count' };
const MOST_FIGURES = 4;
const LARGE = 1e7;
const MOST_UPRIGHT = 3;
const MOST_BARS = 10;
/** Past this many values, the top few say little and finding one matters more. */
const MOST_RANKED = 60;

/** Chooses what to show of a source, with at most `limit` panels. */
export function chooseLayout(profile: Profile, limit: number): Layout {
  const quantities = quantitiesOf(profile);
  const lead = quantities.find((field) => !isFlat(field));
  const main = lead ? figureOf(lead) : COUNT;
  /** A sum always tells more than a count. A mean does where the counts are all alike. */
  const figureFor = (isEven: boolean): Figure => (isEven || main.take === 'sum' ? main : COUNT);

  const timeline = timelineOf(profile);
  const trends = (timeline ? [timeline] : []).map(({ isEven, ...course }): Panel => ({
    kind: 'trend',
    ...course,
    figure: figureFor(isEven),
  }));

  const groups = fieldsAs(profile, 'category', 'scale');
  const isBalanced = groups.every(({ distinct }) => profile.rows % distinct === 0);
  const categories = groups
    .toSorted((a, b) => awkwardness(a) - awkwardness(b))
    .map((field): Panel => {
      const figure = figureFor(isBalanced || field.name === profile.series?.name);
      if (roleOf(field, profile.rows) === 'scale')
        return { kind: 'columns', field: field.name, figure };
      if (field.distinct > MOST_RANKED) return { kind: 'slicer', field: field.name, figure };
      return barsOf(field, figure);
    });

  const names = namesOf(profile);
  const rankings = lead && names[0] ? [barsOf(names[0], main)] : [];
  const histograms = quantities.flatMap((field) => histogramOf(field, profile.rows) ?? []);
  const search = [...names, ...fieldsAs(profile, 'text', 'id')].find(
    ({ type, distinct }) => type === 'string' && distinct > MOST_BARS,
  );
  return {
    figures: [COUNT, ...quantities.map(figureOf)].slice(0, MOST_FIGURES),
    ...(search && { search: search.name }),
    panels: [
      ...trends,
      ...placesOf(profile),
      ...alternate([...rankings, ...categories], histograms),
    ].slice(0, limit),
  };
}

function figureOf(field: FieldProfile): Figure {
  const take = isAdditive(field) ? 'sum' : 'mean';
  const [low, high] = field.bulk ?? [0, 0];
  const size = (Math.abs(low + high) / 2) * (take === 'sum' ? field.filled : 1);
  return { take, field: field.name, ...(size >= LARGE && { isLarge: true }) };
}

function barsOf({ name: field, distinct }: FieldProfile, figure: Figure): Panel {
  if (distinct <= MOST_UPRIGHT) return { kind: 'bars', field, figure, upright: true };
  return { kind: 'bars', field, figure, ...(distinct > MOST_BARS && { limit: MOST_BARS }) };
}

/** Categories that fit in one chart come first, then top lists, then slicers. */
function awkwardness({ distinct }: FieldProfile): number {
  return Number(distinct > MOST_BARS) + Number(distinct > MOST_RANKED);
}

function placesOf(profile: Profile): Panel[] {
  const [x] = fieldsAs(profile, 'longitude').map(gridOf);
  const [y] = fieldsAs(profile, 'latitude').map(gridOf);
  return x && y ? [{ kind: 'places', x, y }] : [];
}

function gridOf({ name: field, type, range = [0, 0] }: FieldProfile): Group {
  return { field, step: stepFor(range[1] - range[0], type, 200) };
}

/** Takes from two lists in turn, so that a limit leaves some of each. */
function alternate(first: readonly Panel[], second: readonly Panel[]): Panel[] {
  const length = Math.max(first.length, second.length);
  return Array.from({ length }, (_, i) => [first[i] ?? [], second[i] ?? []].flat()).flat();
}
