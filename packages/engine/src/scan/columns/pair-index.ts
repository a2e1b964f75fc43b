import type { Column } from './column';

/** The most slots for which a flat table is cheaper than a hash map. */
export const DENSE_SLOTS = 2 ** 22;

/** Assigns ids to (group, code) pairs, in order of first appearance. */
export class PairIndex {
  /** The number of distinct pairs so far. */
  count = 0;
  readonly #width: number;
  /** Each pair's id plus one. Low group ids use this flat table, and the rest use `#overflow`. */
  #table = new Int32Array(0);
  readonly #overflow = new Map<number, number>();

  constructor({ dictionary }: Column) {
    this.#width = dictionary.length;
  }

  /**
   * Replaces each group id, which is below `groupCount`, by the id of its pair in place. Returns
   * the positions at which new pairs first appear.
   */
  split(groups: Uint32Array, codes: Uint32Array, groupCount: number): number[] {
    const width = this.#width;
    const dense = Math.floor(DENSE_SLOTS / width);
    const table = this.#tableOf(Math.min(groupCount, dense) * width);
    const before = this.count;
    const firsts: number[] = [];
    for (let i = 0; i < groups.length; i++) {
      const group = groups[i]!;
      if (group < dense) {
        groups[i] = (table[group * width + codes[i]!] ||= before + firsts.push(i)) - 1;
      } else {
        const slot = group * width + codes[i]!;
        let number = this.#overflow.get(slot);
        if (!number) this.#overflow.set(slot, (number = before + firsts.push(i)));
        groups[i] = number - 1;
      }
    }
    this.count += firsts.length;
    return firsts;
  }

  #tableOf(slots: number): Int32Array {
    const old = this.#table;
    if (old.length < slots) {
      this.#table = new Int32Array(Math.min(Math.max(slots, 2 * old.length), DENSE_SLOTS));
      this.#table.set(old);
    }
    return this.#table;
  }
}
