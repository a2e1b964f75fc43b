export { Bars, type BarsProps } from './bars/bars';
export type { ChartProps } from './chart/chart';
export type { EChartsOverride } from './chart/override';
export { Histogram, type HistogramProps } from './histogram/histogram';
export { Trend, type TrendProps } from './trend/trend';
