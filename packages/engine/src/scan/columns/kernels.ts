import type { Aggregation } from '../../language/measure/aggregation';
import { numberValue } from '../../language/value/value';
import type { Accumulator, KernelInput } from './accumulator';
import { distributionKernel } from './distribution-kernel';
import { PairIndex } from './pair-index';

/** How each aggregate is computed. Those of one column with the same kernel share its work. */
export const KERNELS: Record<Aggregation, (input: KernelInput) => Accumulator> = {
  count: sumKernel,
  sum: sumKernel,
  avg: sumKernel,
  min: (input) => extremeKernel(input, input.column.sorted.toReversed()),
  max: (input) => extremeKernel(input, input.column.sorted),
  countDistinct: distinctKernel,
  median: distributionKernel,
  percentile: distributionKernel,
  variance: distributionKernel,
  variancePopulation: distributionKernel,
  stddev: distributionKernel,
  stddevPopulation: distributionKernel,
};

/** The largest power of ten that a float holds exactly. */
const MAX_EXACT_SCALE = 22;

/** The factor that turns decimals of a scale into integers: 100 for a scale of 2. */
export function unitOf(scale = 0): number {
  return Number(`1e${scale}`);
}

/**
 * The kernel of count, sum and avg. Decimals are summed as scaled integers, and floats with
 * compensated summation.
 */
function sumKernel({ column, scale, limit }: KernelInput): Accumulator {
  const unit = unitOf(scale);
  const numbers = scale ? column.numbers.map((value) => Math.round(value * unit)) : column.numbers;
  const { remainders } = column;
  const [sums, errors] = [new Float64Array(limit), new Float64Array(limit)];
  const [counts, nulls] = [new Int32Array(limit), new Int32Array(limit)];
  return {
    add(groups, codes) {
      addUp(groups, codes, numbers, sums, errors, counts, nulls);
      if (remainders) groups.forEach((group, i) => (errors[group]! += remainders[codes[i]!]!));
    },
    finish:
      ({ aggregation, of }) =>
      (group) => {
        const count = counts[group]!;
        if (aggregation === 'count') return of ? count : count + nulls[group]!;
        const sum = fromUnits(sums[group]!, errors[group]!, unit, scale);
        return count === 0 ? null : numberValue(aggregation === 'avg' ? sum / count : sum);
      },
  };
}

/** The float nearest to `(sum + error) / unit`, rounded only once. */
function fromUnits(sum: number, error: number, unit: number, scale = 0): number {
  const units = sum + error;
  const dividesExactly = Number.isSafeInteger(units) && scale <= MAX_EXACT_SCALE;
  if (scale === 0 || dividesExactly || !Number.isFinite(units)) return units / unit;
  return Number(`${BigInt(sum) + BigInt(error)}e${-scale}`);
}

function addUp(
  groups: Uint32Array,
  codes: Uint32Array,
  numbers: Float64Array,
  sums: Float64Array,
  errors: Float64Array,
  counts: Int32Array,
  nulls: Int32Array,
): void {
  for (let i = 0; i < groups.length; i++) {
    const group = groups[i]!;
    const code = codes[i]!;
    if (code === 0) {
      nulls[group]!++;
      continue;
    }
    const before = sums[group]!;
    const value = numbers[code]!;
    const after = before + value;
    const added = after - before;
    errors[group]! += before - (after - added) + (value - added);
    sums[group] = after;
    counts[group]!++;
  }
}

/** The kernel of min and max: finds the value of each group that comes last in `order`. */
function extremeKernel(
  { column: { dictionary }, limit }: KernelInput,
  order: Uint32Array,
): Accumulator {
  const ranks = new Uint32Array(dictionary.length);
  order.forEach((code, position) => (ranks[code] = position + 1));
  const best = new Uint32Array(limit);
  return {
    add(groups, codes) {
      for (let i = 0; i < groups.length; i++) {
        const rank = ranks[codes[i]!]!;
        if (rank > best[groups[i]!]!) best[groups[i]!] = rank;
      }
    },
    finish: () => (group) => dictionary[order[best[group]! - 1] ?? 0] ?? null,
  };
}

/** The most pairs of a group and a value that get a bit each, which take 32 MB. */
const MAX_PAIR_BITS = 2 ** 28;

/** The kernel of a distinct count. It marks each pair of a group and a value in a bit set. */
function distinctKernel(input: KernelInput): Accumulator {
  const { column, limit } = input;
  const width = column.dictionary.length;
  if (limit * width > MAX_PAIR_BITS) return sparseDistinctKernel(input);
  const seen = new Int32Array(Math.ceil((limit * width) / 32));
  const counts = new Uint32Array(limit);
  return {
    add(groups, codes) {
      for (let i = 0; i < groups.length; i++) {
        const code = codes[i]!;
        if (code === 0) continue;
        const group = groups[i]!;
        const pair = group * width + code;
        const word = seen[pair >>> 5]!;
        counts[group]! += ~(word >>> (pair & 31)) & 1;
        seen[pair >>> 5] = word | (1 << (pair & 31));
      }
    },
    finish: () => (group) => counts[group]!,
  };
}

function sparseDistinctKernel({ column, limit }: KernelInput): Accumulator {
  const pairs = new PairIndex(column);
  const counts = new Uint32Array(limit);
  return {
    add(groups, codes) {
      for (const i of pairs.split(groups.slice(), codes, limit))
        if (codes[i] !== 0) counts[groups[i]!]!++;
    },
    finish: () => (group) => counts[group]!,
  };
}
