export {
  Bars,
  Histogram,
  Trend,
  type BarsProps,
  type ChartProps,
  type HistogramProps,
  type TrendProps,
} from '@imkit/charts';
