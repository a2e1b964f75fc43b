import type { Column } from '../scan/columns/column';
import {
  groupRows,
  isSameKeys,
  matchKeys,
  type Keys,
  type Matching,
} from '../scan/columns/group-rows';
import { allRows } from '../scan/columns/select-rows';
import type { Expression } from '../scan/expression';
import { keyOf } from '../scan/walk';

/** A group, as far as cells need it: its keys are stored under its expression. */
interface Keyed {
  readonly expression: Expression;
}

/**
 * Places at which to read a measure. A measure takes the keys of its own scope's groups and passes
 * over the rest, which is all that reading a total needs.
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

  /** Each cell's member of a group. */
  key(group: Keyed): Column {
    return this.#keys.get(keyOf(group.expression))!;
  }

  /** The same cells, moved to other members of a group. */
  with(group: Keyed, key: Column): Cells {
    return new Cells(this.count, new Map(this.#keys).set(keyOf(group.expression), key));
  }

  /** The cells at some positions. */
  take(positions: Uint32Array): Cells {
    const keys = Array.from(this.#keys, ([group, key]) => [group, key.take(positions)] as const);
    return new Cells(positions.length, new Map(keys));
  }

  /** One cell for each combination of members of some groups, with the keys of those alone. */
  distinct(groups: readonly Keyed[]): Cells {
    const { columns } = this.#keysOf(groups);
    const samples = Uint32Array.from(groupRows(allRows(this.count), columns).samples);
    return Cells.of(
      samples.length,
      groups,
      columns.map((key) => key.take(samples)),
    );
  }

  /** Each of these cells with each of others, which are on other groups. */
  cross(others: Cells): Cells {
    const pairs = allRows(this.count * others.count);
    const own = this.take(pairs.map((pair) => Math.floor(pair / others.count)));
    const theirs = others.take(pairs.map((pair) => pair % others.count));
    return new Cells(pairs.length, new Map([...own.#keys, ...theirs.#keys]));
  }

  /** Numbers these cells (`left`) and others (`right`) by their members of some groups. */
  match(others: Cells, groups: readonly Keyed[]): Matching {
    return matchKeys(this.#keysOf(groups), others.#keysOf(groups));
  }

  /** For each cell, the position of the one among `others` with the same members, or past the end. */
  locate(others: Cells, groups: readonly Keyed[]): Uint32Array {
    const { left, right, count } = this.match(others, groups);
    const positions = new Uint32Array(count).fill(others.count);
    for (let i = 0; i < right.length; i++) positions[right[i]!] = i;
    const found = new Uint32Array(left.length);
    for (let i = 0; i < left.length; i++) found[i] = positions[left[i]!]!;
    return found;
  }

  /** Whether these are the very cells of `others`, as far as some groups tell. */
  isSame(others: Cells, groups: readonly Keyed[]): boolean {
    return isSameKeys(this.#keysOf(groups), others.#keysOf(groups));
  }

  #keysOf(groups: readonly Keyed[]): Keys {
    return { rowCount: this.count, columns: groups.map((group) => this.key(group)) };
  }
}
