import { avg, count, createEngine, filter, sum, timeOffset } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { drawColumns, drawRows } from '../src/bars/draw-bars';
import { drawPie } from '../src/pie/draw-pie';
import { isMovedByWeeks } from '../src/trend/comparison';
import { drawTrend } from '../src/trend/draw-trend';
import { picture } from './picture';

const data = [
  { city: 'Lyon', shop: 'A', tags: ['red', 'blue'], day: '2024-01-10', x: 10 },
  { city: 'Lyon', shop: 'A', tags: ['red'], day: '2024-02-10', x: 20 },
  { city: 'Lyon', shop: 'B', tags: ['red'], day: '2024-03-10', x: 60 },
];
const posts = { data, fields: { tags: { list: true } } };
const OVERLAP = 'A row can count in several parts';
const draw = (chart, settings, query) =>
  picture((result, context) => chart(result, context, settings), posts, query);

describe.each([
  ['sums', { pivotBy: 'shop', measures: { x: sum('x') } }, [], '90', '90'],
  ['means', { pivotBy: 'shop', measures: { x: avg('x') } }, ['x'], '', '30'],
  ['sums by a list', { pivotBy: 'tags', measures: { x: sum('x') } }, [], '', '90'],
])('the label of a stack of %s', (_, query, nonAdditive, plain, rolledUp) => {
  test.each([
    ['without', undefined, plain],
    ['with', [query.pivotBy], rolledUp],
  ])('is its true total or nothing, %s a rollup', async (_, rollup, expected) => {
    const settings = { stacked: true, dataLabels: true, nonAdditive };
    const asked = { groupBy: 'city', ...query, rollup };
    const { annotations } = await draw(drawColumns, settings, asked);
    const above = annotations.labels.filter(({ hasHalo }) => hasHalo);
    expect(above.map(({ text }) => text).join()).toBe(expected);

    const { option } = await draw(drawRows, settings, asked);
    const {
      label,
      data: [value],
    } = option.series.at(-1);
    expect(label.formatter({ value })).toBe(expected);
    // With no label, the axis gives the lengths.
    expect(option.xAxis.show !== false).toBe(expected === '');
  });
});

test.each([drawColumns, drawRows, drawTrend])(
  '%o notes a stack that a list splits',
  async (chart) => {
    const notesOf = async (settings, query) =>
      (await draw(chart, settings, query)).annotations?.descriptions ?? [];
    const byTag = { groupBy: 'city', pivotBy: 'tags' };
    expect(await notesOf({ percent: true }, byTag)).toEqual([OVERLAP]);
    expect(await notesOf({}, byTag)).toEqual([]);
    expect(await notesOf({ stacked: true }, { groupBy: 'tags', pivotBy: 'shop' })).toEqual([]);
  },
);

test('the slices of a list have values, since every row is red and not 75% of them', async () => {
  const { option } = await picture(drawPie, posts, { groupBy: 'tags' });
  const labels = [0, 1].map((dataIndex) => option.series[0].label.formatter({ dataIndex }));
  expect(labels.map((label) => label.match(/[a-z]+|[\d%]+/g).join(' '))).toEqual([
    'blue 1',
    'red 3',
  ]);
});

test('a trend is zero in the periods that only its unfiltered line has', async () => {
  const query = { groupBy: { field: 'day', granularity: 'MONTH' }, measures: { x: sum('x') } };
  const result = await createEngine({ sources: { posts } }).query({ source: 'posts', ...query });
  const zeros = { measures: ['x'], isOpen: () => true, hasPeriod: false };
  const settings = { zeros, unfiltered: { result, isRanked: false } };
  const { marks } = await draw(drawTrend, settings, { ...query, filters: [filter('x').in(20)] });
  expect(marks.map(({ row, details }) => `${row.x} of ${details[0].value}`)).toEqual([
    '0 of 10',
    '20 of 20',
    '0 of 60',
  ]);
});

test.each([
  ['WEEK', '-1 year', true],
  ['WEEK', '-52 weeks', false],
  ['MONTH', '-1 year', false],
])(
  'whether a trend by %s at %s is compared over other dates than a total',
  async (granularity, offset, expected) => {
    const measures = { before: timeOffset(count(), { using: 'day', offset }) };
    const query = { source: 'posts', groupBy: { field: 'day', granularity }, measures };
    const result = await createEngine({ sources: { posts } }).query(query);
    expect(isMovedByWeeks(query, result)).toBe(expected);
  },
);
