import { allRows } from '../../../scan/columns/select-rows';
import { sortRows } from '../../../scan/columns/sort-rows';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { memberOrder } from '../../member-order';
import type { Planner } from '../../planner';

/** How a window orders cells. */
export interface Arrangement {
  /** The groups that order a line. */
  readonly axis: readonly BoundGroup[];
  /** The groups above those, each combination of which has members and lines of its own. */
  readonly sections: readonly BoundGroup[];
  /** The groups that split a section into lines, which share its members. */
  readonly others: readonly BoundGroup[];
  readonly reverse: boolean;
}

/**
 * The cells that have rows, line after line. Steps count the members that any line has, so a step
 * back from Wednesday is Tuesday in every line, even in one with nothing on Tuesday.
 */
export interface WindowPartitions {
  /** The cells that have rows, in order. Positions are of this list. */
  readonly order: Uint32Array;
  readonly cellCount: number;
  /** Those of the cells asked for that are at one of the members, in order. */
  readonly asked: Uint32Array;
  /** The first position in a cell's line that is at least so many steps from it, or the line's end. */
  seek(cell: number, steps: number): number;
  /** The position exactly so many steps from a cell, if that has rows. */
  find(cell: number, steps: number): number | undefined;
  /** The steps from a cell to the first or last member of its section. */
  stepsToEnd(cell: number, end: 'first' | 'last'): number;
}

/** WindowPartitions up the cells that have rows, and places the cells that are asked for among them. */
export function partitionCells(
  cells: Cells,
  filled: Cells,
  { axis, sections, others, reverse }: Arrangement,
  planner: Planner,
): WindowPartitions {
  const ordering = [...sections, ...axis];
  const members = cells.match(filled, ordering);
  const lines = cells.match(filled, [...sections, ...others]);
  const section = cells.match(filled, sections);
  const keys = ordering
    .flatMap((group) => memberOrder(group, filled.key(group), planner))
    .map((column) => ({ column }));
  const byMember = sortRows(allRows(filled.count), keys);
  if (reverse) byMember.reverse();

  const ranks = new Int32Array(members.count).fill(-1);
  const ends = {
    first: new Int32Array(section.count).fill(-1),
    last: new Int32Array(section.count),
  };
  let memberCount = 0;
  for (let i = 0; i < byMember.length; i++) {
    const cell = byMember[i]!;
    if (ranks[members.right[cell]!]! >= 0) continue;
    const own = section.right[cell]!;
    if (ends.first[own]! < 0) ends.first[own] = memberCount;
    ends.last[own] = ranks[members.right[cell]!] = memberCount++;
  }

  const rankOf = (cell: number): number => ranks[members.left[cell]!]!;
  const { sorted: order, starts } = sortByNumber(
    byMember,
    (cell) => lines.right[cell]!,
    lines.count,
  );
  const rankAt = order.map((cell) => ranks[members.right[cell]!]!);
  const inOrder = (): Uint32Array => {
    const placed = allRows(cells.count).filter((cell) => rankOf(cell) >= 0);
    const byRank = sortByNumber(placed, rankOf, memberCount).sorted;
    return sortByNumber(byRank, (cell) => lines.left[cell]!, lines.count).sorted;
  };

  const seek = (cell: number, steps: number): number => {
    const line = lines.left[cell]!;
    const target = rankOf(cell) + steps;
    let low = starts[line]!;
    let high = starts[line + 1]!;
    if (target <= 0) return low;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (rankAt[middle]! < target) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    order,
    cellCount: cells.count,
    asked: cells.isSame(filled, [...ordering, ...others]) ? order : inOrder(),
    seek,
    find(cell, steps) {
      const position = seek(cell, steps);
      return position < starts[lines.left[cell]! + 1]! && rankAt[position] === rankOf(cell) + steps
        ? position
        : undefined;
    },
    stepsToEnd: (cell, end) => ends[end][section.left[cell]!]! - rankOf(cell),
  };
}

/** A stable counting sort by numbers below `count`, with the position at which each number starts. */
function sortByNumber(
  items: Uint32Array,
  numberOf: (item: number) => number,
  count: number,
): { sorted: Uint32Array; starts: Uint32Array } {
  const starts = new Uint32Array(count + 1);
  for (let i = 0; i < items.length; i++) starts[numberOf(items[i]!) + 1]!++;
  for (let number = 0; number < count; number++) starts[number + 1]! += starts[number]!;
  const next = starts.slice();
  const sorted = new Uint32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[next[numberOf(items[i]!)]!++] = items[i]!;
  return { sorted, starts };
}
