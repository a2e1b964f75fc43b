import type { Column } from './column';

/** The most slots for which a flat table is cheaper than a hash map. */
export const DENSE_SLOTS = 2 ** 22;

/** Numbers pairs of a group and a code of a column, in the order in which they first appear. */
export class Pairs {
  /** How many have appeared. */
  count = 0;
  readonly #width: number;
  /** Each pair's number plus one: in a flat table for the first groups, and a map for the rest. */
  #table = new Int32Array(0);
  readonly #overflow = new Map<number, number>();

  constructor({ dictionary }: Column) {
    this.#width = dictionary.length;
  }

  /**
   * Replaces each group, of `groupCount` so far, by the number of its pair. Gives the positions of
   * the pairs that are new.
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
