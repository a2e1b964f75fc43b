import type { EChartsCoreOption } from 'echarts/core';
import { MAX_DISTANCE, type ChartName, type Mark, type Selected } from '../race/work';

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });
const amounts = {
  type: 'value',
  axisLine: { show: false },
  axisTick: { show: false },
  axisLabel: { formatter: (amount: number) => compact.format(amount) },
};
const still = { silent: true, emphasis: { disabled: true } };
const line = { ...still, type: 'line', symbol: 'none', animation: false };
const bar = { ...still, type: 'bar' };
const axis = { axisTick: { show: false }, splitLine: { show: false } };

/** About as many labels as imkit shows. Left to choose, ECharts would measure them all. */
const LABELS = { hour: 8, origin: 58, destination: 29 };

/** From this many bars on, imkit draws a chart's bars as one shape, which does not glide. */
const CROWD = 100;

/** What is set once. The plot is pinned, which spares ECharts a layout pass. */
export function frameOf(chart: ChartName): EChartsCoreOption {
  const grid = { left: 42, top: 24, right: 42, bottom: 36, outerBoundsMode: 'none' };
  if (chart === 'day') {
    return { grid, xAxis: { ...axis, type: 'time' }, yAxis: amounts, series: [line, line] };
  }
  if (chart === 'delay' || chart === 'distance') {
    const [min, max] = chart === 'delay' ? [-1120, 1690] : [0, MAX_DISTANCE];
    const half = { ...bar, barGap: 0, barWidth: chart === 'delay' ? 1 : 5 };
    const xAxis = { ...axis, type: 'value', min, max, axisLine: { onZero: false } };
    return { grid, xAxis, yAxis: amounts, series: [half, half] };
  }
  const axisLabel = { rotate: chart === 'hour' ? 0 : 45 };
  // One shape has one style, so the selected bar is laid over it, as in imkit.
  const overlay = chart === 'origin' ? [{ ...bar, barGap: '-100%', animation: false }] : [];
  const mean = { ...line, yAxisIndex: 1, ...(chart === 'hour' && { symbol: 'circle' }) };
  return {
    grid,
    xAxis: { ...axis, type: 'category', axisLabel },
    yAxis: [amounts, { ...amounts, splitLine: { show: false } }],
    series: [bar, mean, ...overlay],
  };
}

/** What is merged in at each step: the data, and how so many bars are best drawn. */
export function dataOf(
  chart: ChartName,
  marks: readonly Mark[],
  animation: boolean,
  selected?: Selected,
): EChartsCoreOption {
  const modeOf = (bars: number): object => ({
    large: bars >= CROWD,
    largeThreshold: 0,
    animation: animation && bars < CROWD,
  });
  if (chart === 'day' || chart === 'delay' || chart === 'distance') {
    const mode = chart === 'day' ? {} : modeOf(2 * marks.length);
    const series = [1, 2].map((i) => ({ ...mode, data: marks.map((mark) => [mark[0], mark[i]]) }));
    return { animation, series };
  }
  const ranked = chart === 'hour' ? marks : marks.toSorted((a, b) => b[1] - a[1]);
  const origin = selected?.chart === 'origin' && chart === 'origin' ? selected.origin : undefined;
  const bars = {
    ...modeOf(ranked.length),
    itemStyle: { opacity: origin ? 0.3 : 1 },
    data: ranked.map((mark) => mark[1]),
  };
  const chosen = ranked.flatMap(([key, flights], i) => (key === origin ? [[i, flights]] : []));
  const overlay = chart === 'origin' ? [{ data: chosen }] : [];
  const interval = Math.ceil(ranked.length / LABELS[chart]) - 1;
  return {
    animation,
    xAxis: { data: ranked.map(([key]) => key), axisLabel: { interval } },
    series: [bars, { data: ranked.map((mark) => mark[2]) }, ...overlay],
  };
}
