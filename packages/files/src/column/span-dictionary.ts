/** A slot holds a span's code, hash, start and length side by side, for cache locality. */
const SLOT_SIZE = 4;

/** A hash table that gives each distinct byte span a code from 1, without creating strings. */
export class SpanDictionary {
  size = 0;
  readonly #bytes: Uint8Array;
  /** Random, so that a file cannot be crafted to make all of its values collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  #slots = new Int32Array(8 * SLOT_SIZE);

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  codeOf(start: number, end: number): number {
    const bytes = this.#bytes;
    const slots = this.#slots;
    const length = end - start;
    let hash = this.#seed;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i]!, 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    hash ^= hash >>> 13;

    const mask = slots.length - SLOT_SIZE;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + 1] !== hash || slots[slot + 3] !== length) continue;
      const known = slots[slot + 2]!;
      let same = 0;
      while (same < length && bytes[known + same] === bytes[start + same]) same++;
      if (same === length) return slots[slot]!;
    }
    slots[slot] = ++this.size;
    slots[slot + 1] = hash;
    slots[slot + 2] = start;
    slots[slot + 3] = length;
    if (this.size * 2 * SLOT_SIZE > slots.length) this.#grow();
    return this.size;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    const mask = slots.length - SLOT_SIZE;
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from] === 0) continue;
      let slot = old[from + 1]! & mask;
      while (slots[slot] !== 0) slot = (slot + SLOT_SIZE) & mask;
      for (let i = 0; i < SLOT_SIZE; i++) slots[slot + i] = old[from + i]!;
    }
  }
}
