import { allRows } from '../../../scan/columns/select-rows';
import { sortRows } from '../../../scan/columns/sort-rows';
import type { BoundGroup } from '../../bind-group';
import type { Cells } from '../../cells';
import { memberOrder } from '../../member-order';
import type { Planner } from '../../planner';

/** The role of each of a scope's groups in a window. */
export interface WindowGroups {
  /** The groups that order the cells of a partition. */
  readonly axis: readonly BoundGroup[];
  /** The groups at which the window restarts. Each section has its own members and partitions. */
  readonly sections: readonly BoundGroup[];
  /** The remaining groups. They split a section into partitions, which share its members. */
  readonly others: readonly BoundGroup[];
  readonly reverse: boolean;
}

/**
 * The cells that have rows, sorted by partition and then along the axis. Steps count the members of
 * all partitions, so one step back from Wednesday is Tuesday even in a partition that has no rows
 * on Tuesday.
 */
export interface WindowPartitions {
  /** The indexes of the cells that have rows, sorted. Positions below index into this array. */
  readonly order: Uint32Array;
  readonly cellCount: number;
  /** The requested cells whose member occurs on the axis, in window order. */
  readonly requested: Uint32Array;
  /**
   * The first position in a cell's partition at offset `steps` or later, else the partition's end.
   */
  seek(cell: number, steps: number): number;
  /**
   * The position at exactly offset `steps` from a cell, or undefined if that member has no rows.
   */
  find(cell: number, steps: number): number | undefined;
  /** The offset from a cell to the first or last member of its section. */
  stepsToEnd(cell: number, end: 'first' | 'last'): number;
}

/** Partitions and sorts the cells that have rows (`filled`), and locates `cells` among them. */
export function partitionCells(
  cells: Cells,
  filled: Cells,
  { axis, sections, others, reverse }: WindowGroups,
  planner: Planner,
): WindowPartitions {
  const ordering = [...sections, ...axis];
  const members = cells.match(filled, ordering);
  const partitions = cells.match(filled, [...sections, ...others]);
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
    const sectionId = section.right[cell]!;
    if (ends.first[sectionId]! < 0) ends.first[sectionId] = memberCount;
    ends.last[sectionId] = ranks[members.right[cell]!] = memberCount++;
  }

  const rankOf = (cell: number): number => ranks[members.left[cell]!]!;
  const { sorted: order, starts } = sortByNumber(
    byMember,
    (cell) => partitions.right[cell]!,
    partitions.count,
  );
  const rankAt = order.map((cell) => ranks[members.right[cell]!]!);
  const inOrder = (): Uint32Array => {
    const placed = allRows(cells.count).filter((cell) => rankOf(cell) >= 0);
    const byRank = sortByNumber(placed, rankOf, memberCount).sorted;
    return sortByNumber(byRank, (cell) => partitions.left[cell]!, partitions.count).sorted;
  };

  const seek = (cell: number, steps: number): number => {
    const partition = partitions.left[cell]!;
    const target = rankOf(cell) + steps;
    let low = starts[partition]!;
    let high = starts[partition + 1]!;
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
    requested: cells.isSame(filled, [...ordering, ...others]) ? order : inOrder(),
    seek,
    find(cell, steps) {
      const position = seek(cell, steps);
      return position < starts[partitions.left[cell]! + 1]! &&
        rankAt[position] === rankOf(cell) + steps
        ? position
        : undefined;
    },
    stepsToEnd: (cell, end) => ends[end][section.left[cell]!]! - rankOf(cell),
  };
}

/** A stable counting sort by integer keys below `count`. Also returns where each key starts. */
export function sortByNumber(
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
