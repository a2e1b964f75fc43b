export {
  Bars,
  Histogram,
  Trend,
  type BarsProps,
  type ChartProps,
  type EChartsOverride,
  type HistogramProps,
  type TrendProps,
} from '@imkit/charts';
