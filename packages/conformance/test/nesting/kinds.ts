import { benchmark, constant, growth, rate, switchOn, timeOffset } from '@imkit/engine';
import {
  totalOver,
  isFilteredBy,
  isSplitBy,
  LEVELS,
  membersOf,
  withMembers,
  withoutFilters,
  type Cell,
  type FilterCase,
} from './cell';
import { FILTERS } from './filters';
import { kind, reduce, REDUCTIONS, type CellValue, type MeasureCase } from './measure-case';
import { WINDOW_KINDS } from './windows';

const HIERARCHIES = Object.keys(LEVELS);
const ALL_LEVELS = Object.values(LEVELS).flat();
const LAST_YEAR = { using: 'year', offset: '-1 year' };

function divide(value: CellValue, by: CellValue): CellValue {
  return value === null || !by ? null : value / by;
}

/** The names of the leaves that are counts or sums, with any filters. */
const COUNT_OR_SUM = /^(sum|count|countDistinct|weight)(\.filter\([^()]*\))*$/;

/** The cell whose rows are the denominator of a rate. */
function wholeOf(cell: Cell): Cell {
  return (isGroupedByProduct(cell) ? totalOver : withoutFilters)(cell, ['product']);
}

/** A measure at each member of some levels. A rate has a value wherever its whole has rows. */
function eachMember(
  inner: MeasureCase['evaluate'],
  cell: Cell,
  levels: string[],
  name: string,
): CellValue[] {
  const added = levels.filter((level) => !cell.members.has(level));
  const listed = name.includes('.rate(') && !added.includes('product') ? wholeOf(cell) : cell;
  return membersOf(listed, added).map((members) => inner(withMembers(cell, members)));
}

function yearBefore(inner: MeasureCase['evaluate'], cell: Cell): CellValue {
  const hasLastYear = cell.filters.some(({ field, passes }) => field === 'year' && !passes(9999));
  if (!isSplitBy(cell, 'year') && !hasLastYear) return null;
  const filters = cell.filters.map((test) => movedBack(test, 1));
  const yearsBack = (cell.yearsBack ?? 0) + 1;
  const year = cell.members.get('year');
  return inner(
    withMembers(
      { ...cell, filters, yearsBack },
      year === undefined ? {} : { year: Number(year) - 1 },
    ),
  );
}

function movedBack(test: FilterCase, years: number): FilterCase {
  return test.field === 'year'
    ? { ...test, passes: (year) => test.passes(Number(year) + years) }
    : test;
}

function isGroupedByProduct(cell: Cell): boolean {
  return cell.grouped.includes('product') || isSplitBy(cell, 'product');
}

function isGroupedOrFilteredByProduct(cell: Cell): boolean {
  return isGroupedByProduct(cell) || isFilteredBy(cell, 'product');
}

const CELL_WISE = [
  kind(
    'map',
    {},
    (measure) => measure.map((value) => 2 * value + 1),
    (inner, cell) => {
      const value = inner(cell);
      return value === null ? null : 2 * value + 1;
    },
  ),
  kind(
    'filter',
    { test: FILTERS },
    (measure, { test }) => measure.filter(test.where),
    (inner, cell, { test }) =>
      inner({
        ...cell,
        filters: [...cell.filters, { ...movedBack(test, cell.yearsBack ?? 0), inMeasure: true }],
      }),
  ),
  kind(
    'switchOn',
    {},
    (measure) => switchOn<CellValue>('product', { b: constant(5) }, { otherwise: measure }),
    (inner, cell) => (cell.members.get('product') === 'b' ? 5 : inner(cell)),
  ),
  kind(
    'doNotAggregateAbove',
    { level: ALL_LEVELS },
    (measure, { level }) => measure.per(level).doNotAggregateAbove(),
    (inner, cell, { level }) => (cell.members.has(level) ? inner(cell) : null),
  ),
];

const CROSS_CELL = [
  kind(
    'per',
    { level: ALL_LEVELS, reduction: REDUCTIONS },
    (measure, { level, reduction }) => measure.per(level)[reduction](),
    (inner, cell, { level, reduction }, name) =>
      reduce(reduction, eachMember(inner, cell, level === 'month' ? LEVELS.time! : [level], name)),
  ),
  kind(
    'shareOfParent',
    { of: HIERARCHIES, depth: [1, 2] },
    (measure, { of, depth }) => measure.divide(measure.parentValueOn(of, depth)),
    (inner, cell, { of, depth }) => {
      const levels = LEVELS[of]!.filter((level) => isSplitBy(cell, level));
      return divide(inner(cell), inner(totalOver(cell, levels.slice(-depth))));
    },
  ),
  kind(
    'totalOn',
    { of: HIERARCHIES },
    (measure, { of }) => measure.totalOn(of),
    (inner, cell, { of }) => inner(totalOver(cell, LEVELS[of]!)),
  ),
  kind(
    'marginalTotalOn',
    { of: HIERARCHIES },
    (measure, { of }) => measure.marginalTotalOn(of),
    (inner, cell, { of }) =>
      inner(
        totalOver(
          cell,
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
    (inner, cell, { to }) => {
      const hasYear = isSplitBy(cell, 'year') || isFilteredBy(cell, 'year');
      if ('month' in to && !hasYear && !isSplitBy(cell, 'month')) return null;
      return inner(withMembers(withoutFilters(cell, Object.keys(to)), to));
    },
  ),
  kind(
    'monthBefore',
    {},
    (measure) => measure.shift({ month: (month) => month - 1 }),
    (inner, cell) => {
      const month = cell.members.get('month');
      return month === undefined
        ? null
        : inner(withMembers(withoutFilters(cell, ['month']), { month: Number(month) - 1 }));
    },
  ),
];

const COMPARATIVES = [
  kind('timeOffset', {}, (measure) => timeOffset(measure, LAST_YEAR), yearBefore),
  kind(
    'growth',
    {},
    (measure) => growth(measure, LAST_YEAR),
    (inner, cell) => {
      const [now, before] = [inner(cell), yearBefore(inner, cell)];
      return now === null || before === null
        ? null
        : divide((now - before) * 100, Math.abs(before));
    },
  ),
  kind(
    'rate',
    {},
    (measure) => rate(measure, { using: 'product' }),
    (inner, cell, _, name) => {
      if (!isGroupedOrFilteredByProduct(cell)) return null;
      const value = inner(cell) ?? (COUNT_OR_SUM.test(name) ? 0 : null);
      return divide(value && value * 100, inner(wholeOf(cell)));
    },
  ),
  kind(
    'benchmark',
    { aggregate: REDUCTIONS },
    (measure, { aggregate }) => benchmark(measure, { against: 'product', aggregate }),
    (inner, cell, { aggregate }, name) => {
      if (!isGroupedOrFilteredByProduct(cell)) return null;
      const order = [...new Set([...cell.grouped, ...cell.members.keys(), 'product'])];
      const peers = withoutFilters(totalOver(cell, order.slice(order.indexOf('product'))), [
        'product',
      ]);
      return reduce(aggregate, eachMember(inner, peers, ['product'], name));
    },
  ),
];

/**
 * Every way to wrap a measure in another. Windows have the most options, so they are listed twice
 * to be drawn more often.
 */
export const KINDS = [
  ...CELL_WISE,
  ...CROSS_CELL,
  ...COMPARATIVES,
  ...WINDOW_KINDS,
  ...WINDOW_KINDS,
];
