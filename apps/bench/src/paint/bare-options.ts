import type { EChartsCoreOption } from 'echarts/core';
import { FARTHEST, type ChartName, type Mark, type Selected } from '../race/work';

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

/** What is set once. The plot is pinned, which spares ECharts a layout pass. */
export function frameOf(chart: ChartName): EChartsCoreOption {
  const grid = { left: 42, top: 24, right: 42, bottom: 36, outerBoundsMode: 'none' };
  if (chart === 'day') {
    return { grid, xAxis: { ...axis, type: 'time' }, yAxis: amounts, series: [line, line] };
  }
  if (chart === 'delay' || chart === 'distance') {
    const [min, max] = chart === 'delay' ? [-1120, 1690] : [0, FARTHEST];
    const half = { ...bar, barGap: 0, barWidth: chart === 'delay' ? 1 : 5 };
    const xAxis = { ...axis, type: 'value', min, max, axisLine: { onZero: false } };
    return { grid, xAxis, yAxis: amounts, series: [half, half] };
  }
  const axisLabel = { rotate: chart === 'hour' ? 0 : 45 };
  return {
    grid,
    xAxis: { ...axis, type: 'category', axisLabel },
    yAxis: [amounts, { ...amounts, splitLine: { show: false } }],
    series: [bar, { ...line, yAxisIndex: 1, ...(chart === 'hour' && { symbol: 'circle' }) }],
  };
}

/** What is merged in at each step: the data alone. */
export function dataOf(
  chart: ChartName,
  marks: readonly Mark[],
  selected?: Selected,
): EChartsCoreOption {
  if (chart === 'day' || chart === 'delay' || chart === 'distance') {
    return { series: [1, 2].map((i) => ({ data: marks.map((mark) => [mark[0], mark[i]]) })) };
  }
  const ranked = chart === 'hour' ? marks : marks.toSorted((a, b) => b[1] - a[1]);
  const origin = chart === 'origin' && selected?.chart === chart ? selected.origin : undefined;
  const bars = {
    itemStyle: { opacity: origin ? 0.3 : 1 },
    data: ranked.map(([key, value]) =>
      key === origin ? { value, itemStyle: { opacity: 1 } } : value,
    ),
  };
  const interval = Math.ceil(ranked.length / LABELS[chart]) - 1;
  return {
    xAxis: { data: ranked.map(([key]) => key), axisLabel: { interval } },
    series: [bars, { data: ranked.map((mark) => mark[2]) }],
  };
}
