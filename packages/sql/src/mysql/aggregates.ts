import { cast } from '../compile/context';
import type { Dialect, SqlAggregator } from '../dialect';
import { operate, twoToThe } from './floats';

/** A percentile lists its group's values in the server's memory, so their number is bounded. */
export const MAX_PERCENTILE_VALUES = 5_000_000;

/** The aggregate methods of the MySQL dialect. */
export const aggregateSql = {
  aggregator: (value, condition) => (call) =>
    call(condition ? `CASE WHEN ${condition} THEN ${value === '*' ? 1 : value} END` : value),
  exactSum: (aggregator) =>
    cast(
      aggregator((value) => `sum(${value})`),
      'DOUBLE',
    ),
  floatSum,
  percentile,
  variance,
} satisfies Partial<Dialect>;

/**
 * Adds floats as decimals, since MySQL's own sum lets rounding errors pile up. Those too small or
 * too large for a DECIMAL to keep their digits are added as floats.
 */
function floatSum(aggregator: SqlAggregator): string {
  const within = (value: string, size: string): string => `${value} * (abs(${value}) ${size})`;
  const usual = aggregator(
    (value) => `sum(${cast(within(value, 'BETWEEN 1e-13 AND 1e22'), 'DECIMAL(65, 30)')})`,
  );
  const tiny = aggregator((value) => `sum(${within(value, '< 1e-13')})`);
  const huge = aggregator((value) => `sum(${within(value, '> 1e22')} * ${twoToThe(-64)})`);
  return `(${operate(huge, '*', twoToThe(64))} + ${cast(usual, 'DOUBLE')} + ${tiny})`;
}

/** Scales very large values down, so that an overflow gives null instead of an error. */
function variance(aggregator: SqlAggregator, of: 'pop' | 'samp'): string {
  const largest = aggregator((value) => `max(abs(${value}))`);
  const usual = aggregator((value) => `var_${of}(${value} * (abs(${value}) < 1e140))`);
  const scaled = aggregator((value) => `var_${of}(${value} * ${twoToThe(-600)})`);
  const restored = `${scaled} * ${twoToThe(600)} * ${twoToThe(600)}`;
  return `CASE WHEN ${largest} < 1e140 THEN ${usual} WHEN ${scaled} < ${twoToThe(-176)} THEN ${restored} END`;
}

/**
 * MySQL has no percentile aggregate, so this picks two neighbours from a sorted list. A list that is
 * too long would be cut short silently, so `exp` overflows first. `translateError` names that cause.
 */
function percentile(aggregator: SqlAggregator, fraction: string): string {
  const count = aggregator((value) => `count(${value})`);
  const sorted = aggregator((value) => `group_concat(${value} ORDER BY ${value})`);
  const position = `((${count} - 1) * ${fraction})`;
  const valueAt = (index: string): string =>
    cast(`substring_index(substring_index(${sorted}, ',', ${index} + 1), ',', -1)`, 'DOUBLE');
  const weight = `(${position} - floor(${position}))`;
  const between = `${valueAt(`floor(${position})`)} * (1 - ${weight}) + ${valueAt(`ceil(${position})`)} * ${weight}`;
  return `CASE WHEN ${count} > ${MAX_PERCENTILE_VALUES} THEN exp(1000 + ${count}) ELSE ${between} END`;
}
