import { avg, createEngine, filter, sum } from '@imkit/engine';
import { createFormatterOf, defaultText } from '@imkit/frame';
import { describe, expect, test } from 'vitest';
import { eventGuide, guidesOf } from '../src/annotation/reference';
import { forMembersOf } from '../src/axis/unfiltered';
import { drawColumns, drawRows } from '../src/bars/draw-bars';
import { drawHistogram } from '../src/histogram/draw-histogram';
import { isStillPlot } from '../src/paint/still-plot';
import { dragAlong } from '../src/scatter/drag-along';
import { drawScatter } from '../src/scatter/draw-scatter';
import { drawTrend } from '../src/trend/draw-trend';
import { picture } from './picture';

const table = (...rows) => rows.map(([x, y, s]) => ({ x, y, s }));
const byX = { groupBy: 'x', measures: { y: sum('y') } };
const monthly = { ...byX, groupBy: { field: 'x', granularity: 'MONTH' } };
const draw = (chart, settings, rows, query = byX, context = {}) =>
  picture((result, given) => chart(result, given, settings), rows, query, context);
const guides = (...references) => guidesOf(references, ['value', 'group']);
const heights = ({ data }) => data.map(({ value }) => value[1]);
const ticks = ({ axisLabel }) => axisLabel.customValues.map(axisLabel.formatter);

describe('a reference', () => {
  const rows = table(['a', 170]);
  const target = { guides: guides({ value: 400, label: 'Target' }) };

  test('extends the axis, and leaves the plot to the direct painter', async () => {
    const { option, annotations } = await draw(drawColumns, target, rows);
    expect(option.yAxis.max).toBe(400);
    expect(annotations.shapes[0].paths[0][0].y).toBeCloseTo(option.grid.top);
    expect(annotations.descriptions).toEqual(['Target: 400']);
    expect(isStillPlot(option, false)).toBe(true);
    expect((await draw(drawRows, target, rows)).option.xAxis.max).toBe(400);
  });

  test('beyond a fixed range keeps its label', async () => {
    const { annotations } = await draw(drawColumns, { ...target, valueAxis: { max: 200 } }, rows);
    expect(annotations.labels.map(({ text }) => text)).toEqual(['Target: 400 ↑']);
  });

  test('extends an axis of buckets, which an event does not', async () => {
    const marked = [...guides({ axis: 'group', value: 45 }), eventGuide({ at: 90, label: 'Far' })];
    const query = { groupBy: { field: 'y', step: 10 } };
    const drawn = await draw(drawHistogram, { guides: marked }, table(['a', 5]), query);
    expect([drawn.scale.domain, drawn.annotations.descriptions]).toEqual([[0, 50], ['45']]);
  });

  test.each([
    [{ label: 'Empty' }, 'either a value, or from and to'],
    [{ value: NaN }, 'a number or a measure'],
    [{ valeu: 1 }, 'Did you mean "value"?'],
  ])('%j is refused', (reference, message) => {
    expect(() => guides(reference)).toThrow(message);
  });
});

test('a log axis has equal steps for equal ratios, and counts what it cannot place', async () => {
  const rows = table(['a', 1], ['b', 100], ['c', 10_000], ['d', 0], ['e', -5]);
  const drawn = await draw(drawColumns, { valueAxis: { scale: 'log' } }, rows);
  const [a, b, c, ...rest] = heights(drawn.option.series[0]);
  expect(a).toBeGreaterThan(0);
  expect(c - b).toBeCloseTo(b - a);
  expect([rest, drawn.marks.length]).toEqual([[0, 0], 5]);
  expect(ticks(drawn.option.yAxis)).toEqual(['1', '10', '100', '1K', '10K']);
  expect(drawn.annotations.descriptions).toEqual(['2 at or below zero (log scale)']);
});

test('a brush on a log axis moves by a ratio', () => {
  const scale = { bucket: { kind: 'step', step: 0.01 }, domain: [1, 1e4], isLog: true };
  expect(dragAlong(500, { grip: 'brush', at: 50, span: [20, 80] }, scale)).toEqual([200, 800]);
});

test('a stack is cut at a fixed end, and so is its hit area', async () => {
  const rows = table(['a', 60, 'p'], ['a', 60, 'q']);
  const settings = { stacked: true, valueAxis: { max: 100 } };
  const drawn = await draw(drawColumns, settings, rows, { ...byX, pivotBy: 's' });
  expect(drawn.option.series.flatMap(heights)).toEqual([60, 40]);
  expect(drawn.marks[1].box.y).toBeCloseTo(drawn.option.grid.top);
  expect(drawn.annotations.descriptions).toEqual(['1 outside the axis range']);
});

test('a 100% stack gives each part its share of the absolute values', async () => {
  const rows = table(['a', 30, 'p'], ['a', -10, 'q']);
  const drawn = await draw(drawColumns, { percent: true }, rows, { ...byX, pivotBy: 's' });
  expect(drawn.option.series.flatMap(heights)).toEqual([0.75, -0.25]);
  expect(drawn.marks[0].details).toEqual([{ label: 'y, share', value: '75%' }]);
});

test.each([drawColumns, drawTrend])('the data labels of %o never overlap', async (chart) => {
  const rows = Array.from({ length: 60 }, (_, x) => ({ x, y: 1000 + ((x * 37) % 101) * 9 }));
  const { labels } = (await draw(chart, { dataLabels: true }, rows)).annotations;
  const apart = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
  expect(labels.length).toBeGreaterThan(3);
  for (const [i, { box }] of labels.entries())
    for (const other of labels.slice(i + 1))
      expect(apart(box, other.box) || apart(other.box, box)).toBe(true);
});

test('the unfiltered "Other" leaves out the same members as the filtered one', async () => {
  const rows = table(['a', 9, 'p'], ['b', 5, 'q'], ['b', 1, 'p'], ['c', 2, 'q']);
  const engine = createEngine({ sources: { rows } });
  const query = { ...byX, source: 'rows', groupBy: { field: 'x', top: 1, other: true } };
  const shown = await engine.query({ ...query, filters: [filter('s').in('q')] });
  const whole = await engine.query(forMembersOf(shown, query));
  expect(whole.rows.map(({ x, y }) => [x, y])).toEqual([
    ['b', 6],
    [null, 11],
  ]);
});

describe('a trend', () => {
  const zeros = { measures: ['y'], isOpen: () => true, hasPeriod: false };

  test('shows an empty month as zero for a sum, and as a gap for a mean', async () => {
    const query = { ...monthly, measures: { y: sum('y'), mean: avg('y') } };
    const rows = table(['2024-01-05', 4], ['2024-03-05', 6]);
    const { option } = await draw(drawTrend, { zeros }, rows, query);
    expect(option.series.map(heights)).toEqual([
      [4, 0, 6],
      [4, NaN, 6],
    ]);
  });

  test('stays at zero across millions of empty seconds', async () => {
    const rows = table(['2024-01-01T00:00:00Z', 4], ['2024-06-01T00:00:00Z', 6]);
    const query = { ...byX, groupBy: { field: 'x', granularity: 'SECOND' } };
    const values = heights((await draw(drawTrend, { zeros }, rows, query)).option.series[0]);
    expect(new Set(values)).toEqual(new Set([4, 0, 6]));
    expect(values.length).toBeLessThan(2000);
  });

  test('stacks the negative part of a series below zero', async () => {
    const rows = table([1, 100, 'p'], [2, 100, 'p'], [1, 10, 'q'], [2, -20, 'q']);
    const { option } = await draw(drawTrend, { stacked: true }, rows, { ...byX, pivotBy: 's' });
    expect(option.series.map((each) => heights(each).map((y) => y + 0))).toEqual([
      [100, 100],
      [110, 100],
      [0, -20],
    ]);
  });
});

test('a German axis groups every number', async () => {
  const formatterOf = createFormatterOf(createEngine({ sources: {}, locale: 'de' }), defaultText);
  const { option } = await draw(drawColumns, {}, table(['a', 20_000]), byX, { formatterOf });
  expect([5000, 10_000].map(option.yAxis.axisLabel.formatter)).toEqual(['5.000', '10.000']);
});

test('17 bars on a phone are all named, and four fill a tall card', async () => {
  const rows = Array.from({ length: 17 }, (_, y) => ({ x: `City ${y}`, y }));
  const size = { width: 286, height: 500 };
  expect((await draw(drawColumns, {}, rows, byX, { size })).option.xAxis.axisLabel.interval).toBe(
    0,
  );
  expect((await draw(drawRows, {}, rows.slice(0, 4), byX, { size })).option.grid.height).toBe(500);
});

test('long ticks of a scatter are thinned', async () => {
  const query = { groupBy: 's', measures: { x: sum('x'), y: sum('y') } };
  const rows = table([1e9, 1, 'p'], [1e9 + 400, 2, 'q']);
  const { option } = await draw(drawScatter, {}, rows, query, {
    size: { width: 356, height: 240 },
  });
  expect(ticks(option.xAxis).length).toBeLessThanOrEqual(3);
});
