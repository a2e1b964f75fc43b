import type { Sliced } from '../../scan/async/time-slices';
import type { Column } from '../../scan/columns/column';
import { groupRows, type Grouping } from '../../scan/columns/group-rows';
import { gather } from '../../scan/columns/row-block';
import { allRows } from '../../scan/columns/select-rows';
import { sortRows } from '../../scan/columns/sort-rows';

/** The selected cells of a tile, as ranges of a `CellIndex`. */
export interface Spans {
  /** The groups that have at least one selected cell. */
  readonly present: Uint32Array;
  /** Three numbers per range: its group's position in `present`, its start and its end. */
  readonly bounds: readonly number[];
}

/** Cells in the order of their groups, and the keys of those groups. */
type SortedGroups = [Grouping, Column[]];

/**
 * A tile's cells sorted by group, and then by member of the filtered axis. Adjacent members' cells
 * are then contiguous, and can be found by binary search.
 */
export class CellIndex {
  /** The cells in that order. */
  readonly order: Uint32Array;
  /** The columns of the groups, with an entry for each group. */
  readonly keys: readonly Column[];
  /** The columns of the axis, with an entry for each member. */
  readonly axis: readonly Column[];
  readonly #memberCount: number;
  /** The member of each cell in `order`. */
  readonly #members: Uint32Array;
  /** Where the cells of each group end. */
  readonly #ends: Uint32Array;

  /** Sorts a tile's cells, with a pause after each pass over them. */
  static *build(
    cellCount: number,
    keys: readonly Column[],
    axis: readonly Column[],
  ): Sliced<CellIndex> {
    const byMember = yield* groupsInOrder(allRows(cellCount), axis);
    return new CellIndex(byMember, yield* groupsInOrder(byMember[0].rows, keys));
  }

  private constructor([members, axisMembers]: SortedGroups, [groups, groupKeys]: SortedGroups) {
    const memberOf = new Uint32Array(members.rows.length);
    members.rows.forEach((cell, i) => (memberOf[cell] = members.groups[i]!));
    this.order = groups.rows;
    this.keys = groupKeys;
    this.axis = axisMembers;
    this.#memberCount = members.count;
    this.#members = gather(memberOf, groups.rows);
    this.#ends = new Uint32Array(groups.count);
    groups.groups.forEach((group, i) => (this.#ends[group] = i + 1));
  }

  /** Finds the cells of the members that are selected. */
  find(isSelected: (member: number) => boolean): Spans {
    // Runs of selected members start at the even edges, and end at the odd ones.
    const edges: number[] = [];
    for (let member = 0; member < this.#memberCount; member++)
      if (isSelected(member) !== (edges.length % 2 === 1)) edges.push(member);
    if (edges.length % 2 === 1) edges.push(this.#memberCount);
    const ends = this.#ends;
    const present: number[] = [];
    const bounds: number[] = [];
    for (let group = 0, start = 0; group < ends.length; start = ends[group++]!) {
      const before = bounds.length;
      for (let edge = 0; edge < edges.length; edge += 2) {
        const from = lowerBound(this.#members, edges[edge]!, start, ends[group]!);
        const to = lowerBound(this.#members, edges[edge + 1]!, from, ends[group]!);
        if (from < to) bounds.push(present.length, from, to);
      }
      // With no group keys there is always one group, even if no cell is selected.
      if (bounds.length > before || this.keys.length === 0) present.push(group);
    }
    return { present: new Uint32Array(present), bounds };
  }

  /** Expands spans into a list of cells with their groups. */
  list({ present, bounds }: Spans): Grouping {
    const rows = new Uint32Array(this.order.length);
    const groups = new Uint32Array(this.order.length);
    let length = 0;
    for (let i = 0; i < bounds.length; i += 3) {
      for (let at = bounds[i + 1]!; at < bounds[i + 2]!; at++) {
        rows[length] = this.order[at]!;
        groups[length++] = bounds[i]!;
      }
    }
    return {
      rows: rows.subarray(0, length),
      groups: groups.subarray(0, length),
      count: present.length,
    };
  }
}

/** Sorts cells stably by some columns, and groups them. It also gives each group's keys. */
function* groupsInOrder(cells: Uint32Array, columns: readonly Column[]): Sliced<SortedGroups> {
  for (const column of columns.toReversed()) {
    cells = sortRows(cells, [{ column }]);
    yield;
  }
  const grouping = groupRows(cells, columns);
  yield;
  const samples = new Uint32Array(grouping.samples);
  return [grouping, columns.map((column) => column.take(samples))];
}

/** Binary search: the first position in `[start, end)` whose number is at least `least`. */
function lowerBound(numbers: Uint32Array, minimum: number, start: number, end: number): number {
  while (start < end) {
    const middle = (start + end) >> 1;
    if (numbers[middle]! < minimum) start = middle + 1;
    else end = middle;
  }
  return start;
}
