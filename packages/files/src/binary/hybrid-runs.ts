import { readVarInt } from 'hyparquet/src/thrift.js';

/** Bytes, and how far they have been read. */
export interface Reader {
  readonly view: DataView;
  offset: number;
}

/**
 * Fills an array from Parquet's mix of repeated and bit-packed runs, of numbers `width` bits wide.
 * hyparquet has such a reader, but at a byte and a value a turn it took a quarter of a whole read.
 */
export function readRuns(reader: Reader, width: number, into: Uint32Array): void {
  if (width > 32) throw new Error('a page has indexes that are too wide');
  for (let filled = 0; filled < into.length;) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = header % 2 === 1;
    const length = (header >>> 1) * (isPacked ? 8 : 1);
    const end = Math.min(filled + length, into.length);
    if (isPacked) unpack(reader.view, reader.offset, width, into, filled, end);
    else into.fill(bitsAt(reader.view, reader.offset, 0, width), filled, end);
    reader.offset += Math.ceil(((isPacked ? length : 1) * width) / 8);
    filled = end;
  }
}

/** Whether `count` numbers of one bit are a single run of ones. It leaves the reader as it is. */
export function isAllOnes(reader: Reader, count: number): boolean {
  const ahead = { ...reader };
  return readVarInt(ahead) === count * 2 && ahead.view.getUint8(ahead.offset) === 1;
}

function unpack(
  view: DataView,
  offset: number,
  width: number,
  into: Uint32Array,
  from: number,
  to: number,
): void {
  const mask = -1 >>> (32 - width);
  // One read of four bytes holds a whole value, unless it is very wide or among the last.
  const lastWord = width > 0 && width <= 25 ? view.byteLength - 4 : -1;
  for (let i = from, bit = 0; i < to; i++) {
    into[i] =
      offset <= lastWord
        ? (view.getUint32(offset, true) >>> bit) & mask
        : bitsAt(view, offset, bit, width);
    bit += width;
    offset += bit >>> 3;
    bit &= 7;
  }
}

function bitsAt(view: DataView, offset: number, bit: number, width: number): number {
  let bits = 0;
  for (let i = Math.ceil((bit + width) / 8) - 1; i >= 0; i--)
    bits = bits * 256 + view.getUint8(offset + i);
  return width < 32 ? Math.floor(bits / (1 << bit)) & ~(-1 << width) : bits / (1 << bit);
}
