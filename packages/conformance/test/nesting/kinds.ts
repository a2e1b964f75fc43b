import { benchmark, constant, growth, rate, switchOn, timeOffset } from '@imkit/engine';
import { FILTERS } from './filters';
import { kind, reduce, REDUCTIONS, type Cell, type Nesting } from './nesting';
import {
  above,
  isFilteredBy,
  isSplitBy,
  LEVELS,
  membersOf,
  moved,
  unfiltered,
  type Place,
} from './place';
import { WINDOW_KINDS } from './windows';

const HIERARCHIES = Object.keys(LEVELS);
const ALL_LEVELS = Object.values(LEVELS).flat();
const LAST_YEAR = { using: 'year', offset: '-1 year' };

function divide(value: Cell, by: Cell): Cell {
  return value === null || !by ? null : value / by;
}

function eachMember(inner: Nesting['at'], place: Place, levels: string[]): Cell[] {
  return membersOf(place, levels).map((members) => inner(moved(place, members)));
}

function yearBefore(inner: Nesting['at'], place: Place): Cell {
  const hasLastYear = place.filters.some(({ field, passes }) => field === 'year' && !passes(9999));
  if (!isSplitBy(place, 'year') && !hasLastYear) return null;
  const filters = place.filters.map((test) =>
    test.field === 'year'
      ? { ...test, passes: (year: unknown) => test.passes(Number(year) + 1) }
      : test,
  );
  const year = place.members.get('year');
  return inner(moved({ ...place, filters }, year === undefined ? {} : { year: Number(year) - 1 }));
}

function listsProducts(place: Place): boolean {
  return place.grouped.includes('product') || isSplitBy(place, 'product');
}

function setsProductApart(place: Place): boolean {
  return listsProducts(place) || isFilteredBy(place, 'product');
}

const CELL_WISE = [
  kind(
    'map',
    {},
    (measure) => measure.map((value) => 2 * value + 1),
    (inner, place) => {
      const value = inner(place);
      return value === null ? null : 2 * value + 1;
    },
  ),
  kind(
    'filter',
    { test: FILTERS },
    (measure, { test }) => measure.filter(test.where),
    (inner, place, { test }) =>
      inner({ ...place, filters: [...place.filters, { ...test, inMeasure: true }] }),
  ),
  kind(
    'switchOn',
    {},
    (measure) => switchOn<Cell>('product', { b: constant(5) }, { otherwise: measure }),
    (inner, place) => (place.members.get('product') === 'b' ? 5 : inner(place)),
  ),
  kind(
    'doNotAggregateAbove',
    { level: ALL_LEVELS },
    (measure, { level }) => measure.per(level).doNotAggregateAbove(),
    (inner, place, { level }) => (place.members.has(level) ? inner(place) : null),
  ),
];

const ELSEWHERE = [
  kind(
    'per',
    { level: ALL_LEVELS, reduction: REDUCTIONS },
    (measure, { level, reduction }) => measure.per(level)[reduction](),
    (inner, place, { level, reduction }) =>
      reduce(reduction, eachMember(inner, place, level === 'month' ? LEVELS.time! : [level])),
  ),
  kind(
    'shareOfParent',
    { of: HIERARCHIES, depth: [1, 2] },
    (measure, { of, depth }) => measure.divide(measure.parentValueOn(of, depth)),
    (inner, place, { of, depth }) => {
      const levels = LEVELS[of]!.filter((level) => isSplitBy(place, level));
      return divide(inner(place), inner(above(place, levels.slice(-depth))));
    },
  ),
  kind(
    'totalOn',
    { of: HIERARCHIES },
    (measure, { of }) => measure.totalOn(of),
    (inner, place, { of }) => inner(above(place, LEVELS[of]!)),
  ),
  kind(
    'marginalTotalOn',
    { of: HIERARCHIES },
    (measure, { of }) => measure.marginalTotalOn(of),
    (inner, place, { of }) =>
      inner(
        above(
          place,
          ALL_LEVELS.filter((level) => !LEVELS[of]!.includes(level)),
        ),
      ),
  ),
  kind(
    'shift',
    {
      to: [{ year: 2019 }, { month: 2 }, { product: 'a' }, { tag: 'p' }] as Record<
        string,
        string | number
      >[],
    },
    (measure, { to }) => measure.shift(to),
    (inner, place, { to }) => {
      const hasYear = isSplitBy(place, 'year') || isFilteredBy(place, 'year');
      if ('month' in to && !hasYear && !isSplitBy(place, 'month')) return null;
      return inner(moved(unfiltered(place, Object.keys(to)), to));
    },
  ),
  kind(
    'monthBefore',
    {},
    (measure) => measure.shift({ month: (month) => month - 1 }),
    (inner, place) => {
      const month = place.members.get('month');
      return month === undefined
        ? null
        : inner(moved(unfiltered(place, ['month']), { month: Number(month) - 1 }));
    },
  ),
];

const COMPARATIVES = [
  kind('timeOffset', {}, (measure) => timeOffset(measure, LAST_YEAR), yearBefore),
  kind(
    'growth',
    {},
    (measure) => growth(measure, LAST_YEAR),
    (inner, place) => {
      const [now, before] = [inner(place), yearBefore(inner, place)];
      return now === null || before === null
        ? null
        : divide((now - before) * 100, Math.abs(before));
    },
  ),
  kind(
    'rate',
    {},
    (measure) => rate(measure, { using: 'product' }),
    (inner, place) => {
      if (!setsProductApart(place)) return null;
      const whole = (listsProducts(place) ? above : unfiltered)(place, ['product']);
      const value = inner(place);
      return divide(value && value * 100, inner(whole));
    },
  ),
  kind(
    'benchmark',
    { aggregate: REDUCTIONS },
    (measure, { aggregate }) => benchmark(measure, { against: 'product', aggregate }),
    (inner, place, { aggregate }) => {
      if (!setsProductApart(place)) return null;
      const order = [...new Set([...place.grouped, ...place.members.keys(), 'product'])];
      const peers = unfiltered(above(place, order.slice(order.indexOf('product'))), ['product']);
      return reduce(aggregate, eachMember(inner, peers, ['product']));
    },
  ),
];

/** Every way to make a measure out of another. Windows have the most options, so they come twice. */
export const KINDS = [
  ...CELL_WISE,
  ...ELSEWHERE,
  ...COMPARATIVES,
  ...WINDOW_KINDS,
  ...WINDOW_KINDS,
];
