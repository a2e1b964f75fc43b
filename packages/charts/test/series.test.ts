import { avg, count, max, median, min, percentile, sum, timeOffset } from '@imkit/engine';
import { init } from 'echarts';
import { describe, expect, test } from 'vitest';
import { drawColumns, drawRows } from '../src/bars/draw-bars';
import { drawBoxPlot } from '../src/box-plot/draw-box-plot';
import { override } from '../src/chart/override';
import { drawHeatMap } from '../src/heat-map/draw-heat-map';
import { drawScatter } from '../src/scatter/draw-scatter';
import { findComparisons } from '../src/trend/comparison';
import { drawTrend } from '../src/trend/draw-trend';
import { picture } from './picture';

const set = (draw, settings) => (result, context) => draw(result, context, settings);
const table = (...rows) => rows.map(([x, s, y]) => ({ x, s, y }));
const split = { groupBy: ['x', 's'], measures: { y: sum('y') } };
const five = {
  a: min('y'),
  b: percentile('y', 0.25),
  c: median('y'),
  d: percentile('y', 0.75),
  e: max('y'),
};

describe('a stack', () => {
  const rows = table(
    ['a', 'p', 30],
    ['a', 'q', -20],
    ['a', 'r', 10],
    ['b', 'p', 25],
    ['b', 'r', 25],
  );

  test('piles gains upwards and losses downwards, and leaves out subtotals', async () => {
    const query = { ...split, rollup: ['s'] };
    const { marks, option } = await picture(set(drawColumns, { stacked: true }), rows, query);
    const [p, q, r] = marks.map(({ box }) => box);
    expect(marks).toHaveLength(5);
    expect([option.yAxis.min, option.yAxis.max]).toEqual([-20, 60]);
    expect(r.y + r.height).toBeCloseTo(p.y);
    expect(q.y).toBeCloseTo(p.y + p.height);
    expect(p.height / r.height).toBeCloseTo(3);
  });

  test('is ranked by its whole, not by its largest part', async () => {
    const { marks } = await picture(set(drawRows, { stacked: true, ranked: true }), rows, split);
    expect(marks[0].row.x).toBe('b');
  });

  test('of areas has a line at each running total', async () => {
    const { option } = await picture(set(drawTrend, { stacked: true }), rows.slice(3), split);
    expect(option.series.map(({ data }) => data[0].value[1])).toEqual([25, 50]);
  });
});

test('"Other", a total and null are three bars', async () => {
  const rows = table([null, 'p', 9], ['a', 'p', 1], ['b', 'p', 2]);
  const query = {
    groupBy: { field: 'x', top: 1, other: true },
    measures: { y: sum('y') },
    rollup: true,
  };
  const { xAxis } = (await picture(drawColumns, rows, query)).option;
  expect([0, 1, 2].map(xAxis.axisLabel.formatter)).toEqual(['Total', '(No value)', 'Other']);
});

describe('a line over bars', () => {
  const rows = table(['a', 'p', 700], ['b', 'p', null], ['c', 'p', 300], ['c', 'p', 300]);
  const query = { groupBy: 'x', measures: { n: count(), mean: avg('y') } };
  const draw = set(drawColumns, { lines: ['mean'] });

  test('breaks at a missing value, and has an axis whose ticks meet the other’s', async () => {
    const { option, afterOverride } = await picture(draw, rows, query);
    const { series } = afterOverride(option);
    expect(series.map(({ type }) => type)).toEqual(['bar', 'line', 'line']);
    expect(series[2].data.map(({ value }) => value[1])).toEqual([700, NaN, 300]);
    expect(option.yAxis.map(({ max, interval }) => [max, interval])).toEqual([
      [2, 1],
      [1000, 500],
    ]);
  });

  test.each([
    ['an object', { series: { name: 'mine' } }, ['mine']],
    ['a list', { series: [{}, { type: 'bar', name: 'added' }] }, [undefined, 'added']],
    ['a function', (option) => ({ ...option, series: { type: 'bar', name: 'only' } }), ['only']],
  ])('is neither changed nor counted by an override that is %s', async (_, changes, names) => {
    const { option, afterOverride } = await picture(draw, rows, query);
    const { series } = afterOverride(override(option, changes));
    expect(series.slice(0, -2)).toMatchObject(names.map(() => ({ type: 'bar' })));
    expect(series.map(({ name }) => name)).toEqual([...names, undefined, undefined]);
    expect(series.slice(-2)).toEqual(afterOverride(option).series.slice(-2));
  });

  test.each([
    ['removes its axis', (option) => ({ ...option, yAxis: option.yAxis[0] })],
    ['returns a baseOption', (option) => ({ baseOption: option })],
  ])('is still drawn when an override %s', async (_, changes) => {
    const { option, afterOverride } = await picture(draw, rows, query);
    const chart = init(null, null, { renderer: 'svg', ssr: true, width: 600, height: 300 });
    chart.setOption(afterOverride(override(option, changes)));
    const [, y] = chart.convertToPixel({ seriesIndex: 2 }, [0, 500]);
    chart.dispose();
    expect(y).toBeCloseTo(option.grid.top + option.grid.height / 2);
  });

  test('must name a measure', async () => {
    await expect(picture(set(drawColumns, { lines: ['meen'] }), rows, query)).rejects.toThrow(
      'Did you mean "mean"?',
    );
  });
});

test('another period is dashed in the colour of its own measure', async () => {
  const measures = {
    n: count(),
    y: sum('y'),
    before: timeOffset(sum('y'), { using: 'x', offset: '-1 day' }),
  };
  const query = { groupBy: { field: 'x', granularity: 'DAY' }, measures };
  const draw = set(drawTrend, { comparisons: findComparisons(query) });
  const { legend } = await picture(draw, table(['2024-05-15', 'p', 1]), query);
  expect(legend.map(({ color, shape }) => [color, shape])).toEqual([
    ['blue', undefined],
    ['green', undefined],
    ['green', 'dashed'],
  ]);
});

test('the columns of a heat map are in order although the first row lacks some', async () => {
  const query = { groupBy: 'x', pivotBy: 's' };
  const { xAxis } = (await picture(drawHeatMap, table(['a', 'q'], ['b', 'p']), query)).option;
  expect([0, 1].map(xAxis.axisLabel.formatter)).toEqual(['p', 'q']);
});

test('a box has the quartiles of its rows', async () => {
  const rows = table(...[1, 2, 3, 4, 9].map((y) => ['a', 'p', y]));
  const { series } = (await picture(drawBoxPlot, rows, { groupBy: 'x', measures: five })).option;
  expect(series[0].data[0].value).toEqual([0, 1, 2, 3, 4, 9]);
});

test('a scatter counts the points that it cannot place, and tells close ticks apart', async () => {
  const rows = table(['a', 'p', 2001], ['b', 'p', 2004], ['c', 'p', null]);
  const query = { groupBy: 'x', measures: { n: count(), y: sum('y') } };
  const { marks, legend, option } = await picture(drawScatter, rows, query);
  expect(marks).toHaveLength(2);
  expect(legend[0].name).toBe('1 with no value not shown');
  expect([2001, 2002].map(option.yAxis.axisLabel.formatter)).toEqual(['2,001', '2,002']);
});

describe.each([
  ['stacked bars', set(drawRows, { stacked: true }), split],
  ['stacked areas', set(drawTrend, { stacked: true }), split],
  ['a heat map', drawHeatMap, split],
  ['a box plot', drawBoxPlot, { groupBy: 'x', measures: five }],
  ['a scatter', drawScatter, { groupBy: 'x', measures: { n: count(), y: count('y') } }],
])('%s', (_, draw, query) => {
  const fields = { y: { type: 'number' } };
  test.each([
    ['no rows', 1, [{ field: 'x', values: [] }], 0],
    ['one row', 1, [], 1],
    ['a negative value', -1, [], 1],
    ['only nulls', null, [], 1],
  ])('places every mark of %s', async (_, y, filters, expected) => {
    const { marks } = await picture(draw, table(['a', 'p', y]), { ...query, fields, filters });
    expect(marks).toHaveLength(expected);
    expect(marks.flatMap(({ box }) => Object.values(box)).every(Number.isFinite)).toBe(true);
  });
});

test('raw options go over each series, or over series by position, and replace lists of values', () => {
  const option = { series: [{ a: 1, data: [1, 2] }, { a: 2 }] };
  expect(override(option, { series: { b: 0 } }).series).toEqual([
    { a: 1, b: 0, data: [1, 2] },
    { a: 2, b: 0 },
  ]);
  expect(override(option, { series: [{ data: [3] }] }).series).toEqual([
    { a: 1, data: [3] },
    { a: 2 },
  ]);
  expect(option.series[0].data).toEqual([1, 2]);
});
