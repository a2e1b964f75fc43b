import { ImkitError } from '../error';
import { percentileOf, squaredDeviations } from '../value/statistics';
import type { Aggregate, Aggregation } from '../scan/scan';
import { numberValue, type Value } from '../value/value';
import type { Column } from './column';
import { DENSE_SLOTS, split, type Grouping } from './group-rows';
import { selectRows, type ColumnReader } from './select-rows';

type Kernel = (grouping: Grouping, column: Column, aggregate: Aggregate) => Value[];

const KERNELS: Record<Aggregation, Kernel> = {
  count: (grouping, column) => Array.from(countValues(grouping, column)),
  sum: (grouping, column, { of }) => total(grouping, column, of, (sum) => sum),
  avg: (grouping, column, { of }) => total(grouping, column, of, (sum, count) => sum / count),
  min: (grouping, column) => extreme(grouping, column, column.sorted.toReversed()),
  max: (grouping, column) => extreme(grouping, column, column.sorted),
  countDistinct,
  median: (grouping, column) => percentiles(grouping, column, 0.5),
  percentile: (grouping, column, { fraction = 0.5 }) => percentiles(grouping, column, fraction),
  variance: byGroup((values) => squaredDeviations(values) / (values.length - 1)),
  variancePopulation: byGroup((values) => squaredDeviations(values) / values.length),
  stddev: byGroup((values) => Math.sqrt(squaredDeviations(values) / (values.length - 1))),
  stddevPopulation: byGroup((values) => Math.sqrt(squaredDeviations(values) / values.length)),
};

/** Computes an aggregate for each group. */
export function aggregateRows(all: Grouping, aggregate: Aggregate, read: ColumnReader): Value[] {
  const { aggregation, of, where } = aggregate;
  if (aggregation === 'sql') {
    throw new ImkitError('UNSUPPORTED', 'Rows in memory cannot run SQL. Use a SQL provider.');
  }
  const grouping = where
    ? {
        rows: selectRows(all.rows, where, read),
        groups: selectRows(all.rows, where, read, all.groups),
        count: all.count,
      }
    : all;
  if (!of) return Array.from(countRows(grouping));
  return KERNELS[aggregation](grouping, read(of), aggregate);
}

function countRows({ groups, count }: Grouping): Uint32Array {
  const counts = new Uint32Array(count);
  for (let i = 0; i < groups.length; i++) counts[groups[i]!]!++;
  return counts;
}

function countValues({ rows, groups, count }: Grouping, { codes }: Column): Uint32Array {
  const counts = new Uint32Array(count);
  for (let i = 0; i < rows.length; i++) if (codes[rows[i]!] !== 0) counts[groups[i]!]!++;
  return counts;
}

/** Decimals are added as whole units of their last digit, and floats with their rounding errors. */
function total(
  { rows, groups, count }: Grouping,
  column: Column,
  of: Aggregate['of'],
  finish: (sum: number, count: number) => number,
): Value[] {
  const { codes } = column;
  const scale = of?.kind === 'column' ? of.scale : undefined;
  const unit = Number(`1e${scale ?? 0}`);
  const numbers = scale ? column.numbers.map((value) => Math.round(value * unit)) : column.numbers;
  const sums = new Float64Array(count);
  const errors = new Float64Array(count);
  const counts = new Uint32Array(count);
  for (let i = 0; i < rows.length; i++) {
    const code = codes[rows[i]!]!;
    if (code === 0) continue;
    const group = groups[i]!;
    const before = sums[group]!;
    const value = numbers[code]!;
    const after = before + value;
    const added = after - before;
    errors[group]! += before - (after - added) + (value - added);
    sums[group] = after;
    counts[group]!++;
  }
  const { remainders } = column;
  if (remainders) rows.forEach((row, i) => (errors[groups[i]!]! += remainders[codes[row]!]!));
  return Array.from(counts, (values, group) =>
    values === 0 ? null : numberValue(finish((sums[group]! + errors[group]!) / unit, values)),
  );
}

/** The value of each group that comes last in `order`. */
function extreme({ rows, groups, count }: Grouping, column: Column, order: Uint32Array): Value[] {
  const { codes, dictionary } = column;
  const ranks = new Uint32Array(dictionary.length);
  order.forEach((code, position) => (ranks[code] = position + 1));
  const best = new Uint32Array(count);
  for (let i = 0; i < rows.length; i++) {
    const rank = ranks[codes[rows[i]!]!]!;
    if (rank > best[groups[i]!]!) best[groups[i]!] = rank;
  }
  return Array.from(best, (rank) => dictionary[order[rank - 1] ?? 0] ?? null);
}

function countDistinct({ rows, groups, count }: Grouping, column: Column): Value[] {
  const pairs = groups.slice();
  split(rows, pairs, count, column);
  const counts = new Uint32Array(count);
  // Pairs of group and value are numbered in the order in which they first appear.
  for (let i = 0, next = 0; i < rows.length; i++) {
    if (pairs[i] !== next) continue;
    next++;
    if (column.codes[rows[i]!] !== 0) counts[groups[i]!]!++;
  }
  return Array.from(counts);
}

/** Where a table of how often each group has each value is small, it spares sorting the rows. */
function percentiles(grouping: Grouping, column: Column, fraction: number): Value[] {
  const { rows, groups, count } = grouping;
  const { codes, numbers, sorted } = column;
  const width = numbers.length;
  if (count * width > Math.min(DENSE_SLOTS, rows.length)) {
    return byGroup((values) => {
      values.sort();
      return percentileOf(values.length, fraction, (position) => values[position]!);
    })(grouping, column);
  }
  const tallies = new Uint32Array(count * width);
  for (let i = 0; i < rows.length; i++) tallies[groups[i]! * width + codes[rows[i]!]!]!++;
  return Array.from({ length: count }, (_, group) => {
    let length = 0;
    const ends = sorted.map((code) => (length += tallies[group * width + code]!));
    const valueAt = (position: number): number =>
      numbers[sorted[ends.findIndex((end) => end > position)]!]!;
    return length === 0 ? null : numberValue(percentileOf(length, fraction, valueAt));
  });
}

/** The kernel of an aggregate that needs all of a group's values at once. */
function byGroup(
  reduce: (values: Float64Array) => number,
): (grouping: Grouping, column: Column) => Value[] {
  return (grouping, column) =>
    valuesByGroup(grouping, column).map((values) =>
      values.length === 0 ? null : numberValue(reduce(values)),
    );
}

function valuesByGroup(grouping: Grouping, column: Column): Float64Array[] {
  const { rows, groups } = grouping;
  const { codes, numbers } = column;
  const left = countValues(grouping, column);
  const values = Array.from(left, (length) => new Float64Array(length));
  for (let i = 0; i < rows.length; i++) {
    const code = codes[rows[i]!]!;
    if (code !== 0) values[groups[i]!]![--left[groups[i]!]!] = numbers[code]!;
  }
  return values;
}
