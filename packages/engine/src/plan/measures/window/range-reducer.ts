import type { Reduction } from '../../../language/measure/node';
import { comparatorOf } from '../../../language/value/compare';
import { numberValue, type Value } from '../../../language/value/value';
import { pick } from '../../../scan/columns/sort-rows';
import type { Buffers, Held } from '../buffers';
import { measureColumn } from '../measure-column';
import type { Planned } from '../planned';
import { valuesAt } from '../reduction';
import { rangeFolder, type RangeReducer } from './range-fold';
import { spreadReducer, medianReducer } from './range-statistics';

/** A reducer of ranges of some measures' values, taken in the given order of their cells. */
export function rangeReducer(
  reduce: Reduction | Buffers,
  inputs: readonly Planned[],
  columns: readonly (readonly unknown[])[],
  order: Uint32Array,
  describe: (cell: number) => string,
): RangeReducer {
  if (typeof reduce !== 'string') {
    const leaves = Array.from(order, (cell) => {
      reduce.place = () => describe(cell);
      return reduce.add(undefined, valuesAt(cell, inputs, columns));
    });
    const fold = rangeFolder<Held | undefined>(leaves, undefined, (a, b) =>
      reduce.merge(reduce.merge(undefined, a), b),
    );
    return (...range) => reduce.output(fold(...range));
  }
  const values = pick(columns[0]!, order);
  const add = (a: number, b: number): number => a + b;
  const counter = (): ReturnType<typeof rangeFolder<number>> =>
    rangeFolder(
      values.map((value) => Number(value !== null)),
      0,
      add,
    );
  const adder = (): ReturnType<typeof rangeFolder<number>> =>
    rangeFolder(values.map(Number), 0, add);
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
      return rangeFolder<Value>(column.toArray(), null, (a, b) =>
        a === null || (b !== null && sign * compare(b, a) > 0) ? b : a,
      );
    }
  }
}

/** Slides along the codes, keeping how often each is in the range. */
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
    while (low < start) change(low++, -1);
    const isOnlyOne = skip !== undefined && counts.get(codes[skip]!) === 1;
    return counts.size - Number(isOnlyOne);
  };
}
