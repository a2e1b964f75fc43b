import { avg, count, sum } from '@imkit/engine';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { BarChart, HeatmapChart, LineChart } from 'echarts/charts';
import { GridSimpleComponent, VisualMapContinuousComponent } from 'echarts/components';
import { use as install } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { expect } from 'storybook/test';
import { drawColumns } from '../src/bars/draw-bars';
import { ChartRenderer } from '../src/chart/chart-renderer';
import { drawHeatMap } from '../src/heat-map/draw-heat-map';
import { drawHistogram } from '../src/histogram/draw-histogram';
import { isStillPlot } from '../src/paint/still-plot';
import { drawTrend } from '../src/trend/draw-trend';
import { picture } from './picture';

export default { title: 'Tests/Painting', tags: ['!dev'] } satisfies Meta;

const size = { width: 600, height: 300 };
const rows = Array.from({ length: 900 }, (_, i) => ({
  name: `${i % 9 === 0 ? 'A name that is far too long for its axis' : 'Name'} ${i % 135}`,
  day: new Date(Date.UTC(2024, 0, i % 60 === 30 || i % 60 === 32 ? 1 : 1 + (i % 60))),
  kind: 'abc'[(i % 7) % 3],
  hour: i % 11,
  amount: ((i * 37) % 101) - 30,
}));
const byDay = { field: 'day', granularity: 'DAY' };
const two = { n: count(), mean: avg('amount') };
const total = { total: sum('amount') };

async function pixelsOf(parent, ...inputs) {
  const element = parent.appendChild(document.createElement('div'));
  const renderer = new ChartRenderer(element, {
    shouldAnimate: () => false,
    onError(error) {
      throw error;
    },
  });
  for (const input of inputs) {
    renderer.update({ size, ...input });
    await new Promise(requestAnimationFrame);
  }
  const copy = new OffscreenCanvas(size.width, size.height).getContext('2d');
  copy.fillStyle = 'white';
  copy.fillRect(0, 0, size.width, size.height);
  // ECharts gives a heat map's cells a canvas of their own.
  for (const canvas of element.querySelectorAll('canvas'))
    copy.drawImage(canvas, 0, 0, size.width, size.height);
  return copy.getImageData(0, 0, size.width, size.height).data;
}

/** Counts the pixels that differ by more than antialiasing does. */
function differences(a, b) {
  let differing = 0;
  for (let i = 0; i < a.length; i += 4)
    if ([0, 1, 2].some((channel) => Math.abs(a[i + channel] - b[i + channel]) > 64)) differing++;
  return differing;
}

/** Paints a drawing directly and through ECharts, and expects the same picture. */
const sameAsECharts = (draw, query, settings = {}, isSelected = undefined): StoryObj => ({
  render: () => <div />,
  async play({ canvasElement }) {
    install([CanvasRenderer, BarChart, LineChart, HeatmapChart]);
    install([GridSimpleComponent, VisualMapContinuousComponent]);
    const drawWith = (result, context) => draw(result, context, settings);
    const drawing = await picture(drawWith, rows, query, { isSelected });
    const option = drawing.afterOverride?.(drawing.option) ?? drawing.option;
    await expect(isStillPlot(option, false)).toBe(true);
    const expected = await pixelsOf(canvasElement, { option });
    const blank = await pixelsOf(canvasElement, { option, isOwn: true }, { option: {} });
    await expect(blank.every((channel) => channel === 255)).toBe(true);
    await expect(differences(expected, blank)).toBeGreaterThan(1000);
    const painted = await pixelsOf(canvasElement, { option }, { option, isOwn: true });
    await expect(differences(expected, painted)).toBeLessThan(20);
  },
});

const names = { groupBy: 'name', measures: two };
const isFirstName = ({ name }) => name.endsWith(' 0');
const grid = { groupBy: 'kind', pivotBy: 'hour', measures: total };

export const BarsWithALine = sameAsECharts(drawColumns, names, { lines: ['mean'] });
export const SelectedBar = sameAsECharts(drawColumns, names, { lines: ['mean'] }, isFirstName);
export const SelectedCluster = sameAsECharts(drawColumns, names, {}, isFirstName);
export const WideBars = sameAsECharts(drawColumns, { groupBy: 'kind', measures: two });
export const WideBarsWithALine = sameAsECharts(
  drawColumns,
  { groupBy: 'hour', measures: two },
  { lines: ['mean'] },
  ({ hour }) => hour === 3,
);
export const WideHistogramBelowZero = sameAsECharts(drawHistogram, {
  groupBy: { field: 'amount', step: 10 },
  measures: total,
});
export const HistogramOfTwoMeasures = sameAsECharts(drawHistogram, {
  groupBy: { field: 'amount', step: 1 },
  measures: two,
});
export const AreaWithGaps = sameAsECharts(drawTrend, { groupBy: byDay, measures: total });
export const SelectedPoints = sameAsECharts(
  drawTrend,
  { groupBy: byDay, measures: two },
  {},
  ({ mean }) => mean > 24,
);
export const StackedAreas = sameAsECharts(
  drawTrend,
  { groupBy: byDay, pivotBy: 'kind' },
  { stacked: true },
);
export const LogBarsWithASharedLine = sameAsECharts(
  drawColumns,
  { groupBy: 'hour', measures: two },
  { lines: ['mean'], lineAxis: 'shared', valueAxis: { scale: 'log' } },
);
export const AreaInAFixedRange = sameAsECharts(
  drawTrend,
  { groupBy: byDay, measures: total },
  { valueAxis: { min: 130, max: 420 } },
);
export const LabelledCells = sameAsECharts(drawHeatMap, grid);
export const SelectedCells = sameAsECharts(drawHeatMap, grid, {}, ({ hour }) => hour === 3);
