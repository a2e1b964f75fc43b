import { sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { drawColumns } from '../src/bars/draw-bars';
import { drawFunnel } from '../src/funnel/draw-funnel';
import { drawHistogram } from '../src/histogram/draw-histogram';
import { drawWaterfall } from '../src/waterfall/draw-waterfall';
import { picture } from './picture';

const byX = { groupBy: 'x', measures: { y: sum('y') } };
const draw = (chart, amounts, query = byX, settings = {}) =>
  picture(
    (result, context) => chart(result, context, settings),
    amounts.map((y, i) => ({ x: 'abc'[i], y })),
    query,
    { size: { width: 290, height: 240 } },
  );
const labelsOf = async (chart, amounts) =>
  (await draw(chart, amounts, byX, { dataLabels: true, total: false })).annotations.labels.map(
    ({ text }) => text,
  );
const ticksOf = async (amounts, step) => {
  const { option } = await draw(drawHistogram, amounts, { groupBy: { field: 'y', step } });
  return option.xAxis.axisLabel.customValues.map(option.xAxis.axisLabel.formatter);
};

test('data labels are all abbreviated if one is wider than its bar', async () => {
  expect(await labelsOf(drawColumns, [1234, 567, 89])).toEqual(['1,234', '567', '89']);
  expect(await labelsOf(drawColumns, [1_234_567_890_123, 5678, 89])).toEqual([
    '1.23T',
    '5.68K',
    '89',
  ]);
});

test('a tiny step of a waterfall keeps its digits', async () => {
  expect(await labelsOf(drawWaterfall, [0.00000025])).toEqual(['+0.00000025']);
});

test('a histogram abbreviates long ticks only if that rounds none', async () => {
  expect(await ticksOf([0, 8e13], 1e13)).toContain('40T');
  expect(await ticksOf([1_000_001, 1_000_008], 1)).toContain('1,000,005');
});

test('a histogram of one bucket labels both of its edges', async () => {
  expect(await ticksOf([630], 100)).toEqual(['600', '700']);
});

test('a stage below zero has no conversion', async () => {
  const { marks } = await draw(drawFunnel, [10, -5]);
  expect(marks[1].details).toEqual([]);
});
