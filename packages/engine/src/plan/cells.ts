import { Column } from '../scan/columns/column';
import {
  groupRows,
  isSameKeys,
  matchKeys,
  type Keys,
  type KeyMatch,
} from '../scan/columns/group-rows';
import { allRows } from '../scan/columns/select-rows';
import type { Expression } from '../scan/expression';
import { keyOf } from '../scan/walk';

/** The part of a group that `Cells` needs: key columns are indexed by the group's expression. */
interface Keyed {
  readonly expression: Expression;
}

/**
 * A list of cells (coordinates) at which to read a measure, stored as one key column per group. A
 * measure uses only the keys of its own scope's groups, so a total can be read at finer cells.
 */
export class Cells {
  readonly #keys: ReadonlyMap<string, Column>;

  private constructor(
    readonly count: number,
    keys: ReadonlyMap<string, Column>,
  ) {
    this.#keys = keys;
  }

  /** Cells with a column of keys for each group. */
  static of(count: number, groups: readonly Keyed[], columns: readonly Column[]): Cells {
    return new Cells(
      count,
      new Map(groups.map((group, i) => [keyOf(group.expression), columns[i]!])),
    );
  }

  /** The key column of a group: each cell's member of it. */
  key(group: Keyed): Column {
    return this.#keys.get(keyOf(group.expression))!;
  }

  /** A copy with the key column of one group added or replaced. */
  with(group: Keyed, key: Column): Cells {
    return new Cells(this.count, new Map(this.#keys).set(keyOf(group.expression), key));
  }

  /** The cells at some positions. */
  take(positions: Uint32Array): Cells {
    const keys = Array.from(this.#keys, ([group, key]) => [group, key.take(positions)] as const);
    return new Cells(positions.length, new Map(keys));
  }

  /**
   * One cell for each distinct combination of members of `groups`. Other key columns are dropped.
   */
  distinct(groups: readonly Keyed[]): Cells {
    const { columns } = this.#keysOf(groups);
    const samples = Uint32Array.from(groupRows(allRows(this.count), columns).samples);
    return Cells.of(
      samples.length,
      groups,
      columns.map((key) => key.take(samples)),
    );
  }

  /** The cross product with cells that are keyed by different groups. */
  cross(others: Cells): Cells {
    const pairs = allRows(this.count * others.count);
    const left = this.take(pairs.map((pair) => Math.floor(pair / others.count)));
    const right = others.take(pairs.map((pair) => pair % others.count));
    return new Cells(pairs.length, new Map([...left.#keys, ...right.#keys]));
  }

  /** These distinct cells, then those of `others` that have other keys in `groups`. */
  union(others: Cells, groups: readonly Keyed[]): Cells {
    const keys = groups.map((group) => Column.concat([this.key(group), others.key(group)]));
    const all = Cells.of(this.count + others.count, groups, keys).distinct(groups);
    // Return the original cells if nothing was added, since reading those needs no key matching.
    return all.count === this.count ? this : all;
  }

  /** Pairs each cell with each of `others` that has the same keys in `groups`. */
  join(others: Cells, groups: readonly Keyed[]): Cells {
    const { left, right, count } = this.match(others, groups);
    const matches = Array.from({ length: count }, (): number[] => []);
    right.forEach((id, cell) => matches[id]!.push(cell));
    const paired = Array.from(left, (id) => matches[id]!);
    const own = this.take(Uint32Array.from(paired.flatMap((found, cell) => found.map(() => cell))));
    const theirs = others.take(Uint32Array.from(paired.flat()));
    return new Cells(own.count, new Map([...own.#keys, ...theirs.#keys]));
  }

  /**
   * Assigns ids to these cells (`left`) and `others` (`right`). Equal keys in `groups` share an id.
   */
  match(others: Cells, groups: readonly Keyed[]): KeyMatch {
    return matchKeys(this.#keysOf(groups), others.#keysOf(groups));
  }

  /**
   * For each cell, the index in `others` with the same keys, or `others.count` if there is none.
   */
  locate(others: Cells, groups: readonly Keyed[]): Uint32Array {
    const { left, right, count } = this.match(others, groups);
    const positions = new Uint32Array(count).fill(others.count);
    for (let i = 0; i < right.length; i++) positions[right[i]!] = i;
    const found = new Uint32Array(left.length);
    for (let i = 0; i < left.length; i++) found[i] = positions[left[i]!]!;
    return found;
  }

  /**
   * Whether both lists have identical key columns for `groups`, so that matching can be skipped.
   */
  isSame(others: Cells, groups: readonly Keyed[]): boolean {
    return isSameKeys(this.#keysOf(groups), others.#keysOf(groups));
  }

  #keysOf(groups: readonly Keyed[]): Keys {
    return { rowCount: this.count, columns: groups.map((group) => this.key(group)) };
  }
}
