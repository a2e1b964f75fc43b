import { checkAggregator, type Aggregator } from '../../../language/measure/aggregator';
import { operate, type Operator } from '../../../language/value/arithmetic';

type Vector = readonly number[];

function checkLengths(a: Vector, b: Vector): void {
  if (a.length !== b.length)
    throw new Error(`vectors of ${a.length} and ${b.length} numbers do not match.`);
}

/** Element-wise arithmetic on numbers or vectors. A number applies to every element of a vector. */
export function broadcast(operator: Operator, a: unknown, b: unknown): unknown {
  if (a === null || b === null) return null;
  const [left, right] = [a, b].map((side) => (Array.isArray(side) ? (side as Vector) : undefined));
  if (left && right) checkLengths(left, right);
  const items = (left ?? right)?.map((_, i) => operate(operator, left?.[i] ?? a, right?.[i] ?? b));
  return items ? (items.includes(null) ? null : items) : operate(operator, a, b);
}

interface Total {
  sums: number[] | undefined;
  count: number;
}

function add(
  total: Total,
  vector: Vector | null | undefined,
  factor: number | null,
  count: number,
): void {
  if (!vector || factor === null) return;
  const sums = (total.sums ??= vector.map(() => 0));
  checkLengths(sums, vector);
  vector.forEach((item, i) => (sums[i]! += item * factor));
  total.count += count;
}

const sum: Aggregator<Total, [vector: Vector | null, factor?: number | null], Vector | undefined> =
  {
    type: 'vector',
    start: () => ({ sums: undefined, count: 0 }),
    contribute: (total, vector, factor = 1) => add(total, vector, factor, 1),
    merge: (total, other) => add(total, other.sums, 1, other.count),
    output: ({ sums }) => sums?.slice(),
  };

/** Element-wise sum and mean of vectors. An optional second input scales each vector. */
export const VECTOR_AGGREGATORS = {
  sum: checkAggregator(sum),
  avg: checkAggregator({
    ...sum,
    output: ({ sums, count }: Total) => sums?.map((item) => item / count),
  }),
};
