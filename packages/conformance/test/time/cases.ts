import { and, filter, not, or, type Where } from '@imkit/engine';
import fc from 'fast-check';
import { halfDayAt, textOf, type Grain, type Offset } from './half-days';

const from = fc.constantFrom;
const HOUR = 3_600_000;

/** All but UTC change their clocks in February or March 2018, most of them at midnight. */
const ZONES = [
  'UTC',
  'America/New_York',
  'America/Sao_Paulo',
  'America/Havana',
  'Asia/Beirut',
  'Atlantic/Azores',
];

/** The ends of months, the changes of clocks, and the days a week, a month or a year from those. */
const DAYS = [
  ...['2017-02-18', '2017-02-28', '2017-03-11', '2017-03-26', '2017-03-31', '2017-12-31'],
  ...['2018-01-28', '2018-01-31', '2018-02-18', '2018-02-25', '2018-02-28', '2018-03-04'],
  ...[
    '2018-03-11',
    '2018-03-18',
    '2018-03-25',
    '2018-03-29',
    '2018-03-31',
    '2018-04-11',
    '2018-04-30',
  ],
];

const instant = fc
  .tuple(
    from(...DAYS),
    fc.oneof(fc.integer({ min: -3, max: 5 }), fc.integer({ min: -50, max: 50 })),
  )
  .map(([day, hours]) => new Date(Date.parse(day) + (hours + 0.5) * HOUR).toISOString());

export const tables = fc.record({
  type: from('date' as const, 'timestamp' as const),
  timeZone: from(...ZONES),
  rows: fc.array(
    fc.record({
      at: fc.option(instant, { freq: 15 }),
      shop: from('a', 'b'),
      v: fc.integer({ min: 1, max: 999 }),
    }),
    { minLength: 30, maxLength: 120, size: 'max' },
  ),
});

/** Sorted half days: each pair is the start and the end of one range of a filter. */
const edges = fc
  .uniqueArray(
    fc
      .tuple(from(...DAYS.slice(5)), fc.integer({ min: -2, max: 3 }))
      .map(([day, halves]) => halfDayAt(`${day}T00:00`) + halves),
    { maxLength: 6 },
  )
  .map((halves) => halves.sort((a, b) => a - b));

export const SPELLINGS = ['ranges', 'split', 'gaps', 'negated'] as const;

export const queries = fc.record({
  edges,
  spelling: from(...SPELLINGS),
  isOnMeasure: fc.boolean(),
  grains: from<Grain[]>(
    [],
    ['DAY'],
    ['WEEK'],
    ['MONTH'],
    ['MONTH', 'DAY'],
    ['MONTH', 'WEEK'],
    ['YEAR', 'MONTH'],
    ['WEEK', 'DAY'],
  ),
  byShop: fc.boolean(),
  offset: from<Offset>([-1, 'month'], [-1, 'year'], [1, 'month'], [-1, 'week'], [-1, 'day']),
  hasTiles: fc.boolean(),
});

export type Range = readonly [start: number, end: number];

/** The ranges that some edges give. A date has no afternoon, so its edges are rounded to days. */
export function rangesOf(halves: readonly number[], type: string): Range[] {
  const all = [...new Set(halves.map((half) => (type === 'date' ? half - (half % 2) : half)))];
  return all.flatMap((start, i): Range[] =>
    i % 2 === 0 && i + 1 < all.length ? [[start, all[i + 1]!]] : [],
  );
}

/** One of several ways to write the filter that selects some ranges. */
export function spell(ranges: readonly Range[], spelling: (typeof SPELLINGS)[number]): Where[] {
  if (ranges.length === 0) return [];
  const at = filter('at');
  const range = (start: number, end: number) => at.ge(textOf(start)).lt(textOf(end));
  const gaps = ranges.slice(1).map(([start], i) => range(ranges[i]![1], start));
  const [first, end] = [textOf(ranges[0]![0]), textOf(ranges.at(-1)![1])];
  switch (spelling) {
    case 'ranges':
      return [or(...ranges.map(([start, end]) => range(start, end)))];
    case 'split': {
      const halves = ranges.flatMap(([start, end]) => {
        const middle = Math.floor((start + end) / 2);
        return [range(middle, end), and(at.lt(textOf(middle)), at.ge(textOf(start)))];
      });
      return [or(...halves)];
    }
    case 'gaps':
      return [at.lt(end), ...gaps.map(not), at.ge(first)];
    case 'negated':
      return [not(or(at.lt(first), at.ge(end), at.isNull(), ...gaps, filter('shop').in('none')))];
  }
}
