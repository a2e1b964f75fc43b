import type { Reduction } from '../../../language/measure/node';
import { comparatorOf } from '../../../language/value/compare';
import { numberValue, type Value } from '../../../language/value/value';
import { pick } from '../../../scan/columns/sort-rows';
import type { AggregatorRunner, BufferSlot } from '../aggregate/aggregator-runner';
import { publicValuesAt } from '../aggregate/reduction';
import { measureColumn } from '../common/measure-column';
import type { PlannedMeasure } from '../common/planned-measure';
import { spreadReducer, medianReducer } from './range-statistics';
import { segmentTreeReducer, type RangeReducer } from './segment-tree';

/** Builds the range reducer for a window. Range positions refer to the cells listed in `order`. */
export function rangeReducer(
  reduce: Reduction | AggregatorRunner,
  inputs: readonly PlannedMeasure[],
  columns: readonly (readonly unknown[])[],
  order: Uint32Array,
  describe: (cell: number) => string,
): RangeReducer {
  if (typeof reduce !== 'string') {
    const leaves = Array.from(order, (cell) => {
      reduce.describeLocation = () => describe(cell);
      return reduce.add(undefined, publicValuesAt(cell, inputs, columns));
    });
    const fold = segmentTreeReducer<BufferSlot | undefined>(leaves, undefined, (a, b) =>
      reduce.merge(reduce.merge(undefined, a), b),
    );
    return (...range) => reduce.output(fold(...range));
  }
  const values = pick(columns[0]!, order);
  const add = (a: number, b: number): number => a + b;
  const counter = (): ReturnType<typeof segmentTreeReducer<number>> =>
    segmentTreeReducer(
      values.map((value) => Number(value !== null)),
      0,
      add,
    );
  const adder = (): ReturnType<typeof segmentTreeReducer<number>> =>
    segmentTreeReducer(values.map(Number), 0, add);
  switch (reduce) {
    case 'count':
      return counter();
    case 'sum': {
      const sum = adder();
      return (start, end, skip) => numberValue(sum(start, end, skip));
    }
    case 'avg': {
      const [sum, count] = [adder(), counter()];
      return (start, end, skip) => numberValue(sum(start, end, skip) / count(start, end, skip));
    }
    case 'countDistinct':
      return distinctCounter(measureColumn(values, inputs[0]!.type).codes);
    case 'median':
      return medianReducer(values);
    case 'variance':
    case 'stddev':
      return spreadReducer(values, reduce, false);
    case 'variancePopulation':
      return spreadReducer(values, 'variance', true);
    case 'stddevPopulation':
      return spreadReducer(values, 'stddev', true);
    case 'min':
    case 'max': {
      const column = measureColumn(values, inputs[0]!.type);
      const compare = comparatorOf(column.type);
      const sign = reduce === 'min' ? -1 : 1;
      return segmentTreeReducer<Value>(column.toArray(), null, (a, b) =>
        a === null || (b !== null && sign * compare(b, a) > 0) ? b : a,
      );
    }
  }
}

/** Counts distinct values in a sliding range, by tracking how often each code occurs in it. */
function distinctCounter(codes: ArrayLike<number>): RangeReducer {
  const counts = new Map<number, number>();
  const change = (position: number, by: number): void => {
    const code = codes[position]!;
    const count = (counts.get(code) ?? 0) + by;
    if (code === 0 || count === 0) counts.delete(code);
    else counts.set(code, count);
  };
  let [low, high] = [0, 0];
  return (start, end, skip) => {
    while (high < end) change(high++, 1);
    while (low > start) change(--low, 1);
    while (low < start) change(low++, -1);
    while (high > end) change(--high, -1);
    const isOnlyOne = skip !== undefined && counts.get(codes[skip]!) === 1;
    return counts.size - Number(isOnlyOne);
  };
}
