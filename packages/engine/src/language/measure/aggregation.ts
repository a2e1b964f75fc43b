/** The aggregates that every provider computes. */
export const AGGREGATIONS = [
  'count',
  'sum',
  'avg',
  'min',
  'max',
  'countDistinct',
  'median',
  'percentile',
  'variance',
  'variancePopulation',
  'stddev',
  'stddevPopulation',
] as const;

/** The name of an aggregate. `avg` is the sum, as a float, divided by the count. */
export type Aggregation = (typeof AGGREGATIONS)[number];
