/**
 * An adaptive arithmetic coder for the text of a link. A link is made and read synchronously, also
 * on a server, which rules out `CompressionStream`. Every constant here is part of link version 2.
 */

/** The most bytes that are decompressed, which bounds the work that a link can cause. */
export const MAX_BYTES = 200_000;

const END = 0;
const COMMA = 44;
const TABLE_BITS = 20;

/** Predicts each bit by logistic regression on the bytes before it, and learns from the answer. */
class BitModel {
  readonly #weights = new Float32Array(2 ** TABLE_BITS);
  readonly #counts = new Uint8Array(2 ** TABLE_BITS);
  readonly #bytes: number[] = [];
  #contexts = [0, 1, 2, 3, 4, 5, 6];
  #slots: number[] = [];
  /** The bits of the current byte so far, after a leading 1. */
  #partial = 1;
  #probability = 0.5;
  #itemStart = 0;
  #previousItemStart = 0;

  /** The probability that the next bit is 1. */
  predict(): number {
    this.#slots = this.#contexts.map(
      (context) => hash(context, this.#partial) >>> (32 - TABLE_BITS),
    );
    const sum = this.#slots.reduce((total, slot) => total + this.#weights[slot]!, 0);
    // Approximates e^sum by squaring, since `Math.exp` can differ between browsers in its last bit.
    let odds = 1 + Math.max(-9, Math.min(9, sum)) / 256;
    for (let i = 0; i < 8; i++) odds *= odds;
    return (this.#probability = odds / (1 + odds));
  }

  /** Learns the bit that followed `predict`. Returns the byte that it completes, if any. */
  learn(bit: number): number | undefined {
    for (const slot of this.#slots) {
      const count = (this.#counts[slot] = Math.min(255, this.#counts[slot]! + 1));
      // A context that is seen for the first time learns fastest.
      const rate = 0.2 + 2 / (count + 3);
      this.#weights[slot]! += (bit - this.#probability) * rate;
    }
    this.#partial = this.#partial * 2 + bit;
    if (this.#partial < 256) return undefined;
    const byte = this.#partial - 256;
    this.#partial = 1;
    this.#append(byte);
    return byte;
  }

  #append(byte: number): void {
    const bytes = this.#bytes;
    bytes.push(byte);
    if (byte === COMMA)
      [this.#previousItemStart, this.#itemStart] = [this.#itemStart, bytes.length];
    // The values of a list resemble each other, so the same place in the one before predicts well.
    const column = bytes.length - this.#itemStart;
    const above = this.#previousItemStart + column;
    const lastBytes = [1, 2, 3, 5].map((order) => bytes.slice(-order).reduce(hash, order));
    this.#contexts = [
      0,
      ...lastBytes,
      hash(6, column),
      hash(hash(7, bytes[above] ?? 0), Number(bytes[above - 1] === byte)),
    ];
  }
}

function hash(seed: number, value: number): number {
  const mixed = Math.imul(seed + 1, 0x2c1b3c6d) + value;
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1);
}

/** The interval of 32-bit numbers that the bits so far leave. */
class Interval {
  #low = 0;
  #high = 0xffffffff;

  /** The last number that stands for a 1. */
  split(probability: number): number {
    return this.#low + Math.floor((this.#high - this.#low) * probability);
  }

  /** Narrows the interval to one side of a split, and returns the leading bytes that are settled. */
  narrow(split: number, bit: number): number[] {
    if (bit) this.#high = split;
    else this.#low = split + 1;
    const settled = [];
    while (this.#low >>> 24 === this.#high >>> 24) {
      settled.push(this.#low >>> 24);
      this.#low = (this.#low << 8) >>> 0;
      this.#high = ((this.#high << 8) | 255) >>> 0;
    }
    return settled;
  }
}

/** Compresses bytes, none of which is 0. It gives up once the output is longer than `limit`. */
export function compress(bytes: Uint8Array, limit = Infinity): Uint8Array | undefined {
  const [model, interval] = [new BitModel(), new Interval()];
  const output: number[] = [];
  for (const byte of [...bytes, END]) {
    if (output.length > limit) return undefined;
    for (let shift = 7; shift >= 0; shift--) {
      const bit = (byte >> shift) & 1;
      output.push(...interval.narrow(interval.split(model.predict()), bit));
      model.learn(bit);
    }
  }
  const low = interval.split(0);
  return Uint8Array.from([...output, low >>> 24, low >>> 16, low >>> 8, low]);
}

/** Decompresses as much as the input holds, up to `MAX_BYTES`. `isWhole` says if that was all. */
export function decompress(input: Uint8Array): { bytes: Uint8Array; isWhole: boolean } {
  const [model, interval] = [new BitModel(), new Interval()];
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  const output: number[] = [];
  let byte: number | undefined;
  for (let at = 0; byte !== END && at + 4 <= input.length && output.length <= MAX_BYTES;) {
    const split = interval.split(model.predict());
    const bit = Number(view.getUint32(at) <= split);
    at += interval.narrow(split, bit).length;
    byte = model.learn(bit);
    if (byte) output.push(byte);
  }
  return { bytes: Uint8Array.from(output), isWhole: byte === END };
}
