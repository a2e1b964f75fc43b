import { percentileOf, squaredDeviations } from '../../language/value/statistics';
import { numberValue, type Value } from '../../language/value/value';
import type { Accumulator, KernelInput } from './accumulator';
import type { Column } from './column';
import { DENSE_SLOTS } from './pair-index';

/** The group and the code of each row that has a value. */
interface GroupedCodes {
  readonly groups: Uint32Array;
  readonly codes: Uint32Array;
  readonly count: number;
}

/** The kernel of percentiles, variance and stddev, which need all of a group's values at once. */
export function distributionKernel({ column, rowCount }: KernelInput): Accumulator {
  const [groups, codes] = [new Uint32Array(rowCount), new Uint32Array(rowCount)];
  let length = 0;
  return {
    add(moreGroups, moreCodes) {
      for (let i = 0; i < moreGroups.length; i++) {
        if (moreCodes[i] === 0) continue;
        groups[length] = moreGroups[i]!;
        codes[length++] = moreCodes[i]!;
      }
    },
    finish({ aggregation, fraction = 0.5 }, count) {
      const grouped = { groups: groups.subarray(0, length), codes, count };
      if (aggregation === 'median') return percentiles(grouped, column, 0.5);
      if (aggregation === 'percentile') return percentiles(grouped, column, fraction);
      const lost = aggregation.endsWith('Population') ? 0 : 1;
      return byGroup(grouped, column, (values) => {
        const variance = squaredDeviations(values) / (values.length - lost);
        return aggregation.startsWith('stddev') ? Math.sqrt(variance) : variance;
      });
    },
  };
}

/**
 * Computes percentiles from per-group frequency tables if those are small, and otherwise by
 * sorting.
 */
function percentiles(
  grouped: GroupedCodes,
  column: Column,
  fraction: number,
): (group: number) => Value {
  const { groups, codes, count } = grouped;
  const { numbers } = column;
  const width = numbers.length;
  if (count * width > Math.min(DENSE_SLOTS, groups.length)) {
    return byGroup(grouped, column, (values) => {
      values.sort();
      return percentileOf(values.length, fraction, (position) => values[position]!);
    });
  }
  const { sorted } = column;
  const tallies = new Uint32Array(count * width);
  for (let i = 0; i < groups.length; i++) tallies[groups[i]! * width + codes[i]!]!++;
  return (group) => {
    let length = 0;
    const ends = sorted.map((code) => (length += tallies[group * width + code]!));
    const valueAt = (position: number): number =>
      numbers[sorted[ends.findIndex((end) => end > position)]!]!;
    return length === 0 ? null : numberValue(percentileOf(length, fraction, valueAt));
  };
}

function byGroup(
  { groups, codes, count }: GroupedCodes,
  { numbers }: Column,
  reduce: (values: Float64Array) => number,
): (group: number) => Value {
  const left = new Uint32Array(count);
  for (let i = 0; i < groups.length; i++) left[groups[i]!]!++;
  const values = Array.from(left, (length) => new Float64Array(length));
  for (let i = 0; i < groups.length; i++)
    values[groups[i]!]![--left[groups[i]!]!] = numbers[codes[i]!]!;
  return (group) => (values[group]!.length === 0 ? null : numberValue(reduce(values[group]!)));
}
