/** Each slot holds a span's code, hash, start and length side by side, so a look-up reads one place. */
const SLOT = 4;

/** Numbers the distinct spans of a file from 1, without making a string of any. */
export class SpanDictionary {
  size = 0;
  readonly #bytes: Uint8Array;
  /** Random, so that no file can be made whose values all collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  #slots = new Int32Array(8 * SLOT);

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

    const mask = slots.length - SLOT;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT) & mask) {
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
    if (this.size * 2 * SLOT > slots.length) this.#grow();
    return this.size;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    const mask = slots.length - SLOT;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      let slot = old[from + 1]! & mask;
      while (slots[slot] !== 0) slot = (slot + SLOT) & mask;
      for (let i = 0; i < SLOT; i++) slots[slot + i] = old[from + i]!;
    }
  }
}
