import type { Column } from './column';

/** The most slots for which a flat table is cheaper than a hash map. */
export const DENSE_SLOTS = 2 ** 22;

/** Numbers pairs of a group and a code of a column, in the order in which they first appear. */
export class Pairs {
  readonly #width: number;
  /** Each pair's number plus one: in a flat table for the first groups, and a map for the rest. */
  readonly #table: Int32Array;
  readonly #overflow = new Map<number, number>();
  #count = 0;

  /** Every group is below `limit`. */
  constructor(limit: number, { dictionary: { length } }: Column) {
    this.#width = length;
    this.#table = new Int32Array(Math.min(limit, Math.floor(DENSE_SLOTS / length)) * length);
  }

  /** Replaces each group by the number of its pair. Gives the positions of the pairs that are new. */
  split(groups: Uint32Array, codes: Uint32Array): number[] {
    const width = this.#width;
    const table = this.#table;
    const dense = table.length / width;
    const before = this.#count;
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
    this.#count += firsts.length;
    return firsts;
  }
}
