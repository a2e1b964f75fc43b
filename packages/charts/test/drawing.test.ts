import { avg, sum } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { drawColumns, drawRows } from '../src/bars/draw-bars';
import { drawHistogram } from '../src/histogram/draw-histogram';
import { centerOf, markAt } from '../src/mark/mark';
import { drawTrend } from '../src/trend/draw-trend';
import { picture } from './picture';

const column = (values) => values.map((x) => ({ x }));
const byTens = { groupBy: { field: 'x', step: 10 } };
const by = (granularity) => ({ groupBy: { field: 'x', granularity } });
const labels = ({ axisLabel, data }) =>
  (axisLabel.customValues ?? [...data.keys()]).map((place) => axisLabel.formatter(place));

describe('a missing bucket', () => {
  test('leaves a gap in a histogram that selects nothing', async () => {
    const { marks } = await picture(drawHistogram, column([0, 10, 40]), byTens);
    const [first, second, last] = marks.map(({ box }) => box);
    expect(second.x - first.x).toBeCloseTo(first.width);
    expect(last.x - second.x).toBeCloseTo(3 * first.width);
    expect(markAt(marks, { x: second.x + 1.5 * first.width, y: 100 })).toBeUndefined();
  });

  test('breaks a line, and the point left alone gets a dot', async () => {
    const days = column(['2024-05-01', '2024-05-02', '2024-05-09']);
    const { data } = (await picture(drawTrend, days, by('DAY'))).option.series[0];
    expect(data.map(({ value }) => value[1])).toEqual([1, 1, NaN, 1]);
    expect(data.map(({ symbol }) => symbol)).toEqual([undefined, undefined, undefined, 'circle']);
  });

  test('keeps its place among bars', async () => {
    const { option } = await picture(
      drawColumns,
      column(['2024-01-05', '2024-03-05']),
      by('MONTH'),
    );
    expect(labels(option.xAxis)).toEqual(['Jan 2024', 'Feb 2024', 'Mar 2024']);
  });

  test('costs nothing, even when there are a billion', async () => {
    const { option } = await picture(drawHistogram, column([0, 1e10]), byTens);
    expect(option.series[0].data).toHaveLength(2);
    expect(labels(option.xAxis).length).toBeLessThan(10);
  });
});

describe('rows with no value', () => {
  test('get a mark in a histogram, out of the reach of the brush', async () => {
    const { marks, scale, option } = await picture(drawHistogram, column([5, null, null]), byTens);
    expect(marks[1].row).toEqual({ x: null, n: 2 });
    expect(marks[1].box.x).toBeGreaterThanOrEqual(scale.box.x + scale.box.width);
    expect(labels(option.xAxis)).toContain('(No value)');
  });

  test('have a bar apart from the text that looks like them', async () => {
    const { marks } = await picture(drawRows, column([null, '', '(No value)']), { groupBy: 'x' });
    const hit = marks.map(({ box }) => markAt(marks, centerOf(box)).row.x);
    expect(hit).toEqual(['', '(No value)', null]);
  });
});

test('hours are labelled in the time zone of the engine', async () => {
  const hours = column(['2024-05-15T03:00:00Z', '2024-05-15T05:00:00Z']);
  const { option } = await picture(drawTrend, hours, by('HOUR'), { timeZone: 'America/New_York' });
  const shown = labels(option.xAxis).map((label) => label.replace(/\s/g, ' '));
  expect(shown).toEqual(['11 PM', 'May 15', '1 AM']);
});

test('a selected bar has an outline and a bold label, not just another colour', async () => {
  const isSelected = ({ x }) => x === 'b';
  const { option } = await picture(
    drawColumns,
    column(['a', 'b']),
    { groupBy: 'x' },
    { isSelected },
  );
  expect(option.series[0].data.map(({ itemStyle }) => itemStyle?.borderWidth)).toEqual([
    undefined,
    1.5,
  ]);
  expect(option.xAxis.data[1].textStyle.fontWeight).toBe(600);
});

test('many thin bars are one shape, apart from those that may look different', async () => {
  const rows = Array.from({ length: 200 }, (_, kind) => ({ kind }));
  const seriesWith = async (context) =>
    (await picture(drawColumns, rows, { groupBy: 'kind' }, context)).option.series;
  const [plain] = await seriesWith({});
  expect(plain).toMatchObject({ large: true, data: rows.map(({ kind }) => [kind, 1]) });
  expect((await seriesWith({ isOverridden: true }))[0]).not.toHaveProperty('large');
  const [faded, chosen] = await seriesWith({ isSelected: ({ kind }) => kind === 7 });
  expect([faded.large, faded.data.length, faded.itemStyle.opacity]).toEqual([true, 199, 0.3]);
  expect(chosen.data).toMatchObject([{ value: [7, 1], itemStyle: { opacity: 1 } }]);
});

test('the value axis holds negative amounts and zero', async () => {
  const rows = [
    { x: 'a', y: -35 },
    { x: 'b', y: -5 },
  ];
  const { yAxis } = (await picture(drawColumns, rows, { groupBy: 'x', measures: { y: sum('y') } }))
    .option;
  expect([yAxis.min, yAxis.max]).toEqual([-40, 0]);
});

test('where lines share a bucket, the pointer finds the nearest', async () => {
  const rows = [
    { x: 5, line: 'low', y: 1 },
    { x: 5, line: 'high', y: 9 },
  ];
  const query = { groupBy: [byTens.groupBy, 'line'], measures: { y: avg('y') } };
  const { marks, legend } = await picture(drawTrend, rows, query);
  expect([50, 260].map((y) => markAt(marks, { x: 300, y }).row.line)).toEqual(['high', 'low']);
  expect(legend.map(({ name }) => name)).toEqual(['high', 'low']);
});

test.each([drawColumns, drawRows, drawHistogram, drawTrend])('%o draws no rows', async (draw) => {
  const filters = [{ field: 'x', values: [] }];
  expect((await picture(draw, column([1]), { ...byTens, filters })).marks).toEqual([]);
});
