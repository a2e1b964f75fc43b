import { Column } from '../../../scan/columns/column';
import { allRows } from '../../../scan/columns/select-rows';
import { sortRows } from '../../../scan/columns/sort-rows';
import type { BoundGroup } from '../../bind-group';
import { Cells } from '../../cells';
import type { WindowFrames } from './reduce-frames';
import { sortByNumber } from './window-partitions';

/** The first and the last bucket, by their starts, in the window of the bucket that starts at a time. */
export interface TimeRange {
  readonly from: (time: number) => number;
  readonly to: (time: number) => number;
}

/** Frames each of `cells` by time, among the `filled` cells that share its members of `partitionGroups`. */
export function timeFrames(
  cells: Cells,
  filled: Cells,
  group: BoundGroup,
  partitionGroups: readonly BoundGroup[],
  range: TimeRange,
): WindowFrames {
  const partitions = cells.match(filled, partitionGroups);
  const times = cells.key(group);
  const filledTimes = filled.key(group);
  const inOrder = (
    rows: Uint32Array,
    ids: Uint32Array,
    column: Column,
  ): ReturnType<typeof sortByNumber> =>
    sortByNumber(sortRows(rows, [{ column }]), (row) => ids[row]!, partitions.count);
  const { sorted: order, starts } = inOrder(allRows(filled.count), partitions.right, filledTimes);
  const timeAt = Float64Array.from(order, (row) => Number(filledTimes.valueAt(row)));
  // Calendar arithmetic is slow, so it runs once for each distinct time.
  const [firsts, lasts] = [range.from, range.to].map((move) => {
    const moved = times.dictionary.map((time) => (time === null ? NaN : move(Number(time))));
    return (cell: number): number => moved[times.codes[cell]!]!;
  });

  /** The first position in a cell's partition at a time or later, else the partition's end. */
  const seek = (cell: number, time: number): number => {
    let low = starts[partitions.left[cell]!]!;
    let high = starts[partitions.left[cell]! + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (timeAt[middle]! < time) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    order,
    requested: inOrder(
      allRows(cells.count).filter((cell) => times.valueAt(cell) !== null),
      partitions.left,
      times,
    ).sorted,
    startOf: (cell) => seek(cell, firsts!(cell)),
    endOf: (cell) => seek(cell, lasts!(cell) + 1),
    positionOf(cell) {
      const time = Number(times.valueAt(cell));
      const position = seek(cell, time);
      return position < seek(cell, time + 1) ? position : undefined;
    },
  };
}
