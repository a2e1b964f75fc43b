/** A growable list of unsigned integers. Items that were never set are 0. */
export class IntegerList {
  #items: Uint32Array;

  constructor(capacity = 16) {
    this.#items = new Uint32Array(capacity);
  }

  at(index: number): number {
    return this.#items[index] ?? 0;
  }

  set(index: number, value: number): void {
    if (index >= this.#items.length) this.#grow(index * 2 + 1);
    this.#items[index] = value;
  }

  /** The first `length` items, as a view and not a copy. */
  take(length: number): Uint32Array {
    if (length > this.#items.length) this.#grow(length);
    return this.#items.subarray(0, length);
  }

  #grow(length: number): void {
    const items = new Uint32Array(length);
    items.set(this.#items);
    this.#items = items;
  }
}
